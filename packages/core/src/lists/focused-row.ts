import { longestRise, type Order, type Parent, type Piece } from '@quoin/dom/pieces';
import { ancestry, focusedIn } from '@quoin/dom/support';
import { rowOf } from '../data/row-of.ts';

/** The row of a list that contains `el`. */
export function childAround(list: Parent, el: Element | null | undefined): Piece | undefined {
  // The row may be one of a list inside the wanted row.
  let piece = rowOf(el);
  while (piece?.parent && piece.parent !== list) piece = piece.parent;
  return piece?.parent && list.children[piece.index] === piece ? piece : undefined;
}

/**
 * If the focused row is to move, has the others move around it, since Chromium and WebKit scroll to a focused element that is
 * moved. Chromium and Firefox anchor the view on a focused input, so the function that is returned takes that scroll back.
 */
export function pinFocusedRow(list: Parent, order: Order): (() => void) | undefined {
  const { sources, start, oldEnd, end } = order;
  const focused = start < oldEnd ? focusedIn(list.host.container) : undefined;
  const from = childAround(list, focused)?.index as number;
  const to = sources.indexOf(from);
  if (to < start || to >= end || longestRise(sources, start, end).includes(to)) return undefined;
  order.mayStay = sources.map((source, index) => (source < from === index < to ? source : -1));
  const scrolls = ancestry(focused).map((el) => [el, el.scrollTop] as const);
  return () => {
    for (const [el, top] of scrolls) if (el.scrollTop !== top) el.scrollTo({ top, behavior: 'instant' });
  };
}
