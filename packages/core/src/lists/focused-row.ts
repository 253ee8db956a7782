import type { Order, Parent, Piece } from '@quoin/dom/pieces';
import { focusedIn } from '@quoin/dom/support';
import { rowOf } from '../data/row-of.ts';
import { writing } from '../forms/edits.ts';

/** The row of a list that contains `el`. */
export function childAround(list: Parent, el: Element | null | undefined): Piece | undefined {
  // The row may be one of a list inside the wanted row.
  let piece = rowOf(el);
  while (piece?.parent && piece.parent !== list) piece = piece.parent;
  return piece?.parent && list.children[piece.index] === piece ? piece : undefined;
}

/**
 * Has the other rows move around the one that has the focus. Chromium and WebKit scroll to a focused element that is moved, which
 * suits only the user's own edit.
 */
export function pinFocusedRow(list: Parent, order: Order): void {
  const { sources, start, oldEnd } = order;
  if (start === oldEnd || (!WITHOUT_CONTROLS && writing)) return;
  const from = childAround(list, focusedIn(list.host.container))?.index as number;
  const to = sources.indexOf(from);
  if (to >= 0) order.mayStay = sources.map((source, index) => (source < from === index < to ? source : -1));
}
