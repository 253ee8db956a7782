// A browser heeds `autofocus` once for a page. Quoin heeds the attribute whenever a render shows the element.

import { adoption } from '../nodes/adoption.ts';
import { isMotionPaused } from '../nodes/mutation.ts';
import { whenPlaced } from '../nodes/placing.ts';

const TAKES_TEXT =
  'textarea,iframe,input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image],[type=range],[type=color],[type=file])';

const waiting: HTMLElement[] = [];

function isTyping(root: DocumentOrShadowRoot | null): boolean {
  const el = root?.activeElement as HTMLElement | null | undefined;
  return !!el && (el.isContentEditable || el.matches(TAKES_TEXT) || isTyping(el.shadowRoot));
}

function focusFirst(elements: HTMLElement[]): boolean {
  return elements.some((el) => {
    if (isTyping(el.ownerDocument)) return false;
    el.focus();
    return el.matches(':focus-within');
  });
}

export function autofocus(el: Element): void {
  // Rows that scrolling brings are not new. The browser has seen to a server's nodes, and the user may have moved on.
  if (isMotionPaused || adoption) return;
  waiting.push(el as HTMLElement);
  whenPlaced(() => {
    const elements = waiting.splice(0);
    // The same update may yet remove the control that has focus, and a custom element may yet draw itself.
    if (elements[0] && !focusFirst(elements)) queueMicrotask(() => focusFirst(elements));
  });
}
