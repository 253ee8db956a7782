// Where the focus goes: into the list, on to a row's controls, and when the row that has it is removed.

import { isRemoving } from '@quoin/dom/nodes';
import { elementsOf, type Piece } from '@quoin/dom/pieces';
import { ancestry, focusedIn, inDocumentOrder, own, unshadowed, visibleBox } from '@quoin/dom/support';
import { boxOf } from '../lists/row-geometry.ts';
import type { SelectionModel } from './model.ts';
import type { PageRows } from './page-rows.ts';

const TABBABLE = 'a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]';

/** The position of the first row that is wholly in view, and clear of the `scroll-padding` that a sticky header takes. */
function firstInView(el: HTMLElement, rows: PageRows): number {
  const paddingOf = (each: Element): number => Number.parseFloat(getComputedStyle(each).scrollPaddingTop) || 0;
  const top = ancestry(el).reduce((sum, each) => sum + paddingOf(each), visibleBox(el).top);
  const row = rows.rendered().find((each) => (boxOf(each)?.top ?? top) >= top - 1);
  return row ? rows.positionOf(row) : 0;
}

/** Focus that enters goes to the first selected row. Focus that only comes back, as from a dialog, must not move the view. */
function placeCursor(el: HTMLElement, model: SelectionModel, rows: PageRows, isEntering: boolean): void {
  const hasCursor = model.position >= 0;
  const [first] = isEntering && (!hasCursor || el.role === 'listbox') ? model.selectedPositions(rows.order()) : [];
  if (first !== undefined) model.moveTo(first);
  else if (!hasCursor && model.shown.peek().rows.length) model.moveTo(firstInView(el, rows), { isQuiet: !isEntering });
}

/** Whether Tab, from the list itself or from its header, would go on to a row. */
function leadsToRow(from: Element, el: HTMLElement, rows: PageRows): boolean {
  const isNext = (each: HTMLElement): boolean =>
    inDocumentOrder(from, each) < 0 &&
    each.tabIndex >= 0 &&
    !each.matches(':disabled') &&
    each.getClientRects().length > 0;
  return !!rows.rowAround([...unshadowed(el).querySelectorAll<HTMLElement>(TABBABLE)].find(isNext));
}

/** Has a Tab go to a row. A row that is no stop itself takes the focus only for the browser to go on from there. */
function tabTo(row: Piece | undefined, event: Event): void {
  const first = unshadowed(row && elementsOf(row)[0]);
  if (!first) return;
  if (first.tabIndex >= 0) event.preventDefault();
  else if (!first.hasAttribute('tabindex')) {
    first.tabIndex = -1;
    setTimeout(() => first.removeAttribute('tabindex'));
  }
  first.focus({ preventScroll: !event.defaultPrevented });
}

export function manageFocus(el: HTMLElement, model: SelectionModel, rows: PageRows): void {
  const stop = new AbortController();
  /** What is moving the focus just now. */
  let cause: 'pointer' | 'Tab' | undefined;
  let hasHadFocus = false;
  /** The cursor's moves when the focus entered. Until there are more, Tab goes through a header first. */
  let movesAtEntry: object | undefined;
  let focused: Element | undefined;

  function noteCause(event: Event): void {
    cause = event.type === 'mousedown' ? 'pointer' : (event as KeyboardEvent).key === 'Tab' ? 'Tab' : undefined;
    if (cause) setTimeout(() => (cause = undefined));
  }

  function onFocus({ relatedTarget }: FocusEvent): void {
    const isFirst = !hasHadFocus && model.position < 0;
    const isEntering = !unshadowed(el).contains(relatedTarget as Node) && (cause === 'Tab' || isFirst);
    hasHadFocus = true;
    if (cause !== 'pointer') placeCursor(el, model, rows, isEntering);
    if (isEntering) movesAtEntry = model.moves.peek();
  }

  function onKey(event: KeyboardEvent): void {
    const from = event.target as Element;
    if (event.key !== 'Tab' || event.shiftKey || event.defaultPrevented || rows.rowAround(from)) return;
    const row = rows.cursorRow();
    const hasControls =
      row && elementsOf(row).some((each) => each.tabIndex >= 0 || unshadowed(each).querySelector(TABBABLE));
    const skipsHeader = from === el && movesAtEntry !== model.moves.peek() && hasControls;
    if (skipsHeader || leadsToRow(from, el, rows)) tabTo(row, event);
  }

  function onFocusIn({ target }: Event): void {
    const row = rows.rowAround(target as Node);
    focused = row && (target as Element);
    if (row) model.noteFocus(rows.positionOf(row));
  }

  /** A row that is fading out is still in the page, but inert. */
  function rescueFocus(): void {
    const hasLeft = focused && (!focused.isConnected || unshadowed(focused).closest('[inert]'));
    if (!hasLeft) return;
    const now = focusedIn(el);
    if (!now || now === focused || now === el.ownerDocument.body) {
      model.moveTo(model.focusPosition, { isQuiet: true });
      unshadowed(el).focus({ preventScroll: true });
    }
    focused = undefined;
  }

  const options = { capture: true, signal: stop.signal };
  for (const type of ['mousedown', 'keydown']) el.ownerDocument.addEventListener(type, noteCause, options);
  el.addEventListener('focus', onFocus, stop);
  el.addEventListener('keydown', onKey, stop);
  el.addEventListener('focusin', onFocusIn, stop);
  el.addEventListener('focusout', () => isRemoving || (focused = undefined), stop);
  // An editor that closes as it is left must let the focus arrive where the user has sent it.
  const renders = new MutationObserver(() => (cause ? setTimeout(rescueFocus) : rescueFocus()));
  renders.observe(el, { childList: true, subtree: true });
  own(() => renders.disconnect() ?? stop.abort());
}
