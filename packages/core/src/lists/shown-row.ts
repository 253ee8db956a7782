import type { Piece } from '@quoin/dom/pieces';
import { rowOf } from '../data/row-of.ts';
import type { ListPiece } from './list-piece.ts';

export type ShownRow = Piece & { parent: ListPiece };

// A row that is fading out has a stand-in, which has no parent.
const isShown = (row: Piece | undefined): row is ShownRow => !!row?.parent && row.parent.children[row.index] === row;

/** The row that a bound control is in, unless that has left its list, or the list has ended. */
export function shownRowOf(control: Element): ShownRow | undefined {
  const row = rowOf(control);
  return isShown(row) && row.parent.editor ? row : undefined;
}

/** Tells a list the key that a write is giving a row, so that the row keeps its nodes. */
export function rekeyRow(row: Piece | undefined, key: unknown): void {
  if (!isShown(row)) return;
  const { keys, changedKeys } = row.parent;
  // The new key may have other marks.
  if (keys[row.index] !== key) changedKeys.add((keys[row.index] = row.key = key));
}
