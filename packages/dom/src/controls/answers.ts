import { hasFocus } from './kinds.ts';
import { controlRecords } from './record.ts';

/**
 * Calls `showAnswer`, which brings the answer to a control's own save. If the user is still typing in the control, its text stays
 * until they leave, or its data changes again. Otherwise a server that trims would take each space from under the caret.
 * Returns whether the text has stayed.
 */
export function keepTyping(control: Element | undefined, showAnswer: () => void): boolean {
  const record = control && hasFocus(control) ? controlRecords.get(control) : undefined;
  // A lazy control is held anyway.
  const isKept = record?.isEntering && !record.binding?.isLazy;
  if (isKept) Object.assign(record, { isTyping: true, hidesAnswer: false });
  showAnswer();
  if (isKept) record.hidesAnswer = true;
  return !!isKept;
}
