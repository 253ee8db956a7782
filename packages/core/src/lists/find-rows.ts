// Finds the rows that a window has rendered among new rows.

import { keyedRowsOf, type RowSequence } from '@quoin/dom/addresses';
import { longestRise } from '@quoin/dom/pieces';

const NEAR = 1000;

/** For each key, its new position, or -1. `before` has the old positions, with -1 for a child that is no row. */
export function findPositions(
  keys: unknown[],
  before: readonly number[],
  rows: RowSequence,
  keyOf: (record: unknown) => unknown,
): readonly number[] {
  if (keyedRowsOf && rows.positionsOf) return rows.positionsOf(keys, before);
  const records = rows as readonly unknown[];
  const isStill = (position: number, index: number): boolean =>
    position < 0 || (position < records.length && keyOf(records[position]) === keys[index]);
  if (before.every(isStill)) return before;
  const indexes = new Map(keys.map((key, index) => [key, index]));
  const found = keys.map(() => -1);
  let missing = before.filter((position) => position >= 0).length;
  // Most rows are still near, so the search starts a little above the last of them, and goes round.
  const start = Math.max((before.findLast((position) => position >= 0) ?? 0) - NEAR, 0);
  for (let step = 0; step < records.length && missing; step++) {
    const position = (start + step) % records.length;
    const key = keyOf(records[position]);
    const index = indexes.get(key);
    if (index === undefined) continue;
    found[index] = position;
    indexes.delete(key);
    missing--;
  }
  return found;
}

/**
 * Given the new positions of rows that stood side by side, the indexes of the rows that the view may stay with. If more than a quarter
 * have changed their order, the rows were reordered, and there are none.
 */
export function anchorCandidates(positions: number[]): number[] {
  const staying = longestRise(positions, 0, positions.length).reverse();
  const movedCount = positions.filter((position) => position >= 0).length - staying.length;
  return movedCount < staying.length && movedCount <= Math.ceil(staying.length / 3) ? staying : [];
}

/**
 * How far the rendered rows from `start` to `end` have all moved among `count`, if they are still side by side, and any that is
 * rendered apart is still on its side of them.
 */
export function commonShift(
  before: readonly number[],
  found: readonly number[],
  start: number,
  end: number,
  count: number,
): number | undefined {
  const shift = found[before.indexOf(start)] - start;
  const sideOf = (position: number): number => (position < start ? -1 : +(position >= end));
  const isKept = (position: number, index: number): boolean => {
    const now = found[index];
    return (
      position < 0 ||
      (sideOf(position) ? now >= 0 && sideOf(now - shift) === sideOf(position) : now === position + shift)
    );
  };
  // At either end of the list, a spacer must come or go.
  const isAtEdge = !(Math.min(start, start + shift) > 0 && Math.max(end, end + shift) < count);
  return count && (shift === 0 || !isAtEdge) && before.every(isKept) ? shift : undefined;
}
