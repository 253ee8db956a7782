// From a node to the row that it is part of.

import { Host, type Piece, pieceOf } from '@quoin/dom/pieces';

/** A list. Its other children are fillers. */
interface RowParent {
  hasRow?(child: Piece): boolean;
}

export const isRow = (piece: Piece): boolean => !!(piece.parent as RowParent).hasRow?.(piece);

/** By a node's piece, if it has one, so that a node which is shown again elsewhere starts afresh. */
const formerRows = new WeakMap<object, Partial<Piece> | undefined>();

/** Says which row a node counts as part of, once it has left its list. While a node fades out, that is an empty object. */
export function setFormerRow(node: Node, row: Partial<Piece> | undefined): void {
  formerRows.set(pieceOf(node) ?? node, row);
}

/** The nearest row that is or holds a piece, within the piece's host. */
function rowAround(piece: Piece | undefined): Piece | undefined {
  return !piece || isRow(piece) ? piece : piece.parent instanceof Host ? undefined : rowAround(piece.parent);
}

/** The row of the nearest list that a node belongs to. */
export function rowOf(node: Node | EventTarget | null | undefined): Piece | undefined {
  let each = node as Node | null | undefined;
  for (; each; each = each.nodeType === 11 ? (each as ShadowRoot).host : each.parentNode) {
    const piece = pieceOf(each);
    const row = formerRows.get(piece ?? each) ?? rowAround(piece);
    if (row) return row as Piece;
  }
  return undefined;
}

/**
 * The row of the nearest list that a node belongs to.
 * @example on: { 'click .remove': (e, button) => remove(getRecord(button)) }
 */
export function getRecord<Row = unknown>(node: Node | EventTarget | null | undefined): Row | undefined {
  return rowOf(node)?.record as Row | undefined;
}
