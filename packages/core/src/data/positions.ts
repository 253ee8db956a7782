import { keyOfRow, type RowKey } from './row-key.ts';
import type { Rows } from './rows.ts';

const NEAR = 1000;

/** Where the rows with some keys stand, or -1. `before` has where each stood, or -1 for a key that is no row's. */
export function positionsOf(rows: Rows, by: RowKey, keys: readonly unknown[], before: readonly number[]): number[] {
  /** By key, the index of each that needs a search. */
  const missing = new Map<unknown, number>();
  // Most rows have moved as far as the row before them.
  let shift = 0;
  const found = keys.map((key, index) => {
    if (before[index] < 0) return -1;
    const guess = before[index] + shift;
    const isThere = guess >= 0 && guess < rows.length && keyOfRow(by, rows.at(guess)) === key;
    const position = isThere ? guess : rows.positionOf?.(key, by);
    if (position === undefined) missing.set(key, index);
    else if (position >= 0) shift = position - before[index];
    return position ?? -1;
  });
  if (missing.size) search(rows.toArray(), by, missing, found, before.findLast((position) => position >= 0) ?? 0);
  return found;
}

/** Most rows are still `near`, so the search starts a little above there, and goes round. */
function search(
  rows: readonly unknown[],
  by: RowKey,
  missing: Map<unknown, number>,
  found: number[],
  near: number,
): void {
  const start = Math.max(near - NEAR, 0);
  for (let step = 0; step < rows.length && missing.size; step++) {
    const position = (start + step) % rows.length;
    const key = keyOfRow(by, rows[position]);
    const index = missing.get(key);
    if (index === undefined) continue;
    found[index] = position;
    missing.delete(key);
  }
}
