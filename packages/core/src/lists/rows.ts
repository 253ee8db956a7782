// What a list asks of either kind of view.

import { entryOf, runOwned } from '@quoin/dom/support';
import type { Piece } from '../render/piece.ts';

/** Rows to be read, side by side with their keys and with the places of the pieces that show those keys now. */
export interface Batch {
  items: readonly unknown[];
  keys: readonly unknown[];
  /** Indexes into `shown`, or -1. */
  sources: readonly number[];
  shown: readonly Piece[];
  list: { positionOf(index: number): number };
  /** Whether these rows have only gained or lost a mark. */
  isForMarks: boolean;
}

/** Gives a piece for each row that is new or must be updated. Nothing is written. */
export type RowReader<View> = (view: View, batch: Batch) => (Piece | undefined)[];

const specimens = new Map<unknown, unknown[]>();

/**
 * Keeps one blank of each class that a kind of row is made of. V8 throws away the optimised code for a class at a
 * collection that finds no instance of it, so a list that had been empty would fill and update at half speed.
 */
export function keepSpecimens(kind: unknown, make: () => unknown[]): void {
  entryOf(specimens, kind, () => runOwned(undefined, make));
}
