import { writing } from '@quoin/dom/controls';
import type { Order, Parent, Piece } from '@quoin/dom/pieces';
import { focusedIn, unshadowed } from '@quoin/dom/support';

/** The child of a list that contains `el`. */
export function childAround({ children, host }: Parent, el: Element | null | undefined): Piece | undefined {
  if (!el || !unshadowed(host.container).contains(el)) return undefined;
  return children.find((piece) => piece.find(({ node }) => unshadowed(node).contains(el)));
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
