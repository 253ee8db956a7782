// A subset is never a step of an address: the address of its row leads through the whole array.

import type { RowKey } from './row-key.ts';

export interface Subset {
  source: unknown;
  key: RowKey;
  /** For each row of the subset, its index in the source. */
  indexes(): readonly number[];
  /** Whether this subset, or a subset that is its source, has an `orderBy`. */
  isSorted(): boolean;
}

/** The writable subsets, by their signals. `subset` registers each. */
export const subsets: WeakMap<object, Subset> = new WeakMap();

/** The signal that has all the rows behind `rows`, and the index there of the row that `rows` has at `position` just now. */
export function wholeOf(rows: unknown, position = 0): [whole: unknown, index: number] {
  const subset = subsets.get(rows as object);
  return subset ? wholeOf(subset.source, subset.indexes()[position] ?? -1) : [rows, position];
}
