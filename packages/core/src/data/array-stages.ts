// Narrows an array. Any row of a new array may have changed, so each stage looks at them all.

import { computed } from '@preact/signals-core';
import { ArrayRows } from './array-rows.ts';
import { pick, renumber } from './arrays.ts';
import type { Stage, Stages, Where } from './row-source.ts';
import type { Sorted } from './sort-rows.ts';

/** Some rows of an array, in any order. */
class PickedRows extends ArrayRows {
  declare readonly indexes: number[];

  constructor(root: ArrayRows, indexes: number[]) {
    super();
    this.root = root;
    this.array = undefined;
    this.indexes = indexes;
  }

  override toArray(): readonly unknown[] {
    return (this.array ??= pick(this.indexes, this.root.toArray()));
  }

  override indexInRoot(position: number): number {
    return this.indexes[position];
  }
}

type Version = ArrayRows & { indexes?: number[] };

export function cachedStage<Kind>(read: () => Kind): () => Kind {
  const rows = computed(read);
  return () => rows.value;
}

/** The rows are tested in the root's order, which is mostly that of memory, and so several times as fast as any other. */
function passing({ root, indexes }: Version, where: Where): number[] {
  const all = root.toArray();
  const numbers = new Int32Array(all.length).fill(indexes ? -1 : 0);
  if (indexes) for (let at = 0; at < indexes.length; at++) numbers[indexes[at]] = 0;
  for (let index = 0; index < all.length; index++)
    if (!numbers[index]) numbers[index] = where(all[index] as never) ? index : -1;
  return renumber(indexes ?? [...all.keys()], numbers);
}

export const ARRAY_STAGES: Stages<Version> = {
  filter: (parent, where) =>
    cachedStage(() => {
      const rows = parent();
      return new PickedRows(rows.root, passing(rows, where));
    }),

  sort(parent, order): Stage<Version> {
    let last: Sorted | undefined;
    return cachedStage(() => {
      const rows = parent();
      last = order().sort(rows.toArray(), last);
      return new PickedRows(rows.root, rows.indexes ? pick(last.indexes, rows.indexes) : last.indexes);
    });
  },
};
