import { controlRecordOf, hasFocus } from '@quoin/dom/controls';

/**
 * Call this before the answer to a control's own save is shown. If the user is still typing there, it holds the text, and gives
 * the function to call afterwards. The text then stays until they leave, or the data changes again. Otherwise a server that
 * trims would take each space from under the caret.
 */
export function holdTyping(control: Element): (() => void) | undefined {
  const record = controlRecordOf(control);
  // A lazy control is held anyway.
  if (!record.isEntering || record.binding?.isLazy || !hasFocus(control)) return undefined;
  record.isTyping = true;
  record.hidesAnswer = false;
  return () => (record.hidesAnswer = true);
}
