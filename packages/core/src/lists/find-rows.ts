// Finds the rows that a window has rendered among new rows.

import type { RowSequence } from '@quoin/dom/addresses';
import { longestRise } from '@quoin/dom/pieces';

/** For each key, its new position, or -1. `before` has the old positions, with -1 for a child that is no row. */
export function findPositions(
  keys: unknown[],
  before: readonly number[],
  rows: RowSequence,
  keyOf: (record: unknown) => unknown,
): readonly number[] {
  if (rows.positionsOf) return rows.positionsOf(keys, before);
  const records = rows as readonly unknown[];
  const isStill = (position: number, index: number): boolean =>
    position < 0 || (position < records.length && keyOf(records[position]) === keys[index]);
  if (before.every(isStill)) return before;
  const indexes = new Map(keys.map((key, index) => [key, index]));
  const found = keys.map(() => -1);
  for (let position = 0; position < records.length && indexes.size; position++) {
    const key = keyOf(records[position]);
    const index = indexes.get(key);
    if (index === undefined) continue;
    found[index] = position;
    indexes.delete(key);
  }
  return found;
}

/**
 * Of rows that stood side by side, the indexes of those that the view may follow, given their new positions. If more than a quarter
 * have changed their order, the rows were reordered, and there are none.
 */
export function rowsToFollow(positions: number[]): number[] {
  const staying = longestRise(positions, 0, positions.length).reverse();
  const movedCount = positions.filter((position) => position >= 0).length - staying.length;
  return movedCount < staying.length && movedCount <= Math.ceil(staying.length / 3) ? staying : [];
}
