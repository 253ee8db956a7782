// What lists and writes may ask of a collection, or of a subset of a collection. The core package has the code.

import type { Readable } from '../support/values.ts';
import type { RowKey } from './row-key.ts';

/** An array, or a collection's rows at one moment, which are an array only on demand. */
export interface RowSequence {
  readonly length: number;
  at(index: number): unknown;
  /** An array that never changes. */
  toArray?(): readonly unknown[];
  /** Where the rows with some keys stand, or -1. `before` has where they stood. */
  positionsOf?(keys: readonly unknown[], before: readonly number[]): number[];
}

/** The collection itself, as the root of writes. */
export interface KeyedRoot {
  readonly signal: unknown;
  readonly key: RowKey;
  /** All rows, with no subscription. */
  peekRows(): RowSequence;
  /** The writable signal of the row that has the key of `record`. */
  signalOf(record: unknown): unknown;
  /** A writable signal of an array that has just that row, or nothing if the row is gone. */
  rowAlone(record: unknown): unknown;
  /** Checks an array that the user has made of the rows, and returns the function that applies the differences. */
  plan(rows: readonly unknown[]): () => void;
}

export interface RowOrder {
  /** The indexes of the rows that were given, in order. */
  indexes: readonly number[];
  /** Reads all that a row is sorted by. */
  read(row: unknown): unknown;
  compare(a: unknown, b: unknown): number;
}

export interface KeyedRows {
  readonly root: KeyedRoot;
  readonly rows: Readable<RowSequence>;
  /** Makes `subset` stand for some of these rows. */
  narrow(subset: object, where?: (row: never) => unknown, sort?: (rows: readonly unknown[]) => RowOrder): KeyedRows;
  /** Returns a function that adds the keys changed since its last call to the list's `changedKeys`. Its `undefined` means that all may have. */
  changeReaderFor(list: object): () => KeyedChanges | undefined;
}

export interface KeyedChanges {
  /** Whether a list that has all rows, by these keys, still has them in order. */
  keepsOrder(keys: readonly unknown[]): boolean;
}

/** The socket for `collection`. */
export let keyedRowsOf: ((rows: unknown) => KeyedRows | undefined) | undefined;

export function setKeyedRowsOf(find: typeof keyedRowsOf): void {
  keyedRowsOf = find;
}

export function arrayOf(rows: RowSequence): readonly unknown[] {
  return (keyedRowsOf && rows.toArray?.()) ?? (rows as readonly unknown[]);
}
