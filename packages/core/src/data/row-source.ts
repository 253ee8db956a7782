// Where a list, a subset, a selection or a drag gets its rows. None of them asks whether those are an array or a collection.

import { untracked } from '@preact/signals-core';
import { current } from '@quoin/dom/support';
import type { Plan } from './address.ts';
import { ArrayRows } from './array-rows.ts';
import type { RowKey } from './row-key.ts';
import type { Rows } from './rows.ts';
import type { SortOrder } from './sort-rows.ts';

/** Gives the present version of some rows, and subscribes to them. */
export type Stage<Kind extends Rows = Rows> = () => Kind;

export type Where = (row: never) => unknown;

/** How one kind of rows is narrowed. */
export interface Stages<Kind extends Rows = Rows> {
  filter(parent: Stage<Kind>, where: Where): Stage<Kind>;
  sort(parent: Stage<Kind>, order: () => SortOrder): Stage<Kind>;
}

export interface RowSource {
  readonly read: Stage;
  /** The signal or function that has all the rows, hidden ones too. */
  readonly root: unknown;
  /** The key of the subset or the collection. */
  readonly key?: RowKey;
  /** The key that a list takes if it is given none. */
  readonly listKey?: RowKey;
  /** The orders by which the rows are sorted just now, the deciding one first. */
  readonly orders?: () => SortOrder[];
  /** For a source that can do better than a look at every row. */
  readonly stages?: Stages;
  /** For a signal that takes a user's new array in another way than the app's. */
  readonly plan?: Plan;
}

export const isSorted = (source: RowSource | undefined): boolean => untracked(() => !!source?.orders?.()[0]);

/** The property through which a subset or a collection brings its source. */
export const SOURCE: unique symbol = Symbol();

export function withSource<Value extends object>(signal: Value, source: RowSource): Value {
  return Object.assign(signal, { [SOURCE]: source });
}

/** The source for what an app has given as rows. */
export function sourceOf(rows: unknown): RowSource {
  const brought = (rows as { [SOURCE]?: RowSource } | null | undefined)?.[SOURCE];
  return brought ?? { root: rows, read: () => new ArrayRows(current(rows), rows) };
}
