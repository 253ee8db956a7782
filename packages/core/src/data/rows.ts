import type { Address } from './address.ts';
import type { RowKey } from './row-key.ts';
import type { RowStep } from './row-step.ts';

/** Makes the step to the row at an index of the root's array. Only the code that writes rows thus brings the code of steps. */
export type StepMaker = (array: readonly unknown[], index: number) => RowStep;

/** The rows of a source at one moment. Their reader may have a key of its own, so each method that gives or takes keys is told `by` what. */
export interface Rows {
  readonly length: number;
  /** Whether a root holds `null`, and not merely no rows. */
  readonly isMissing: boolean;
  /** All the rows behind these, hidden ones too. */
  readonly root: Rows;
  at(position: number): unknown;
  toArray(): readonly unknown[];
  keys(by: RowKey): unknown[];
  indexInRoot(position: number): number;
  /** Where a write to the row at `position` goes, wherever that row then stands. */
  addressAt(position: number, stepTo: StepMaker): Address;
  /** Where the row with a key stands, or -1. It gives nothing if only a search can tell, so use `positionsOf`. */
  positionOf?(key: unknown, by: RowKey): number | undefined;
  /** It gives nothing if all may have changed. */
  changesSince?(earlier: Rows | undefined, by: RowKey): RowChanges | undefined;
}

export const indexesInRoot = (rows: Rows): number[] =>
  Array.from({ length: rows.length }, (_, position) => rows.indexInRoot(position));

/** The new key of a row whose old key now belongs to another record. It matches no row. */
export const GONE: unique symbol = Symbol();

export interface RowChanges {
  /** The key that a row has now, by its old key. */
  readonly renamed: ReadonlyMap<unknown, unknown>;
  /** The keys of the rows that have changed, come or left. There are none if `where` or `orderBy` has changed, or after a load. */
  readonly keys: readonly unknown[] | undefined;
  /** Whether all rows have kept their places. */
  readonly keepsOrder: boolean;
  /** After a load, even a row that is the same object may have been changed in place. */
  readonly isReloaded: boolean;
  /** Renames the keys of a list's children, and adds the keys that have changed to `changed`. */
  applyTo(keys: unknown[], changed: Set<unknown>, findFocused: () => number | undefined): void;
}
