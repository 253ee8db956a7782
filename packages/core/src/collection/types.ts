import type { ReadonlySignal, Signal } from '@preact/signals-core';

/** The type of a key field. Where `Row` is written out, TypeScript does not infer which field that is. */
export type KeyIn<Row, Name extends keyof Row> = keyof Row extends Name ? unknown : Row[Name];

/** What a collection's `save` hears. */
export interface Change<Row = unknown, Key = unknown> {
  type: 'add' | 'update' | 'remove';
  /** The key that the row had before the change. */
  key: Key;
  /** The row with the change in it, or the row that is removed. */
  row: Row;
  /** The fields that are set: all for an `add`, and none for a `remove`. */
  changes: Partial<Row>;
}

export interface CollectionOptions<Row, Key, KeyOption> {
  /** What identifies a row: a field, or a function. */
  key: KeyOption;
  /** Saves a change of the user's. It may resolve to the server's row; if it fails, the change is taken back. */
  save?(change: Change<Row, Key>): unknown;
  /** Hears each save that has failed. Without it, `reportError` does. */
  onError?(error: unknown, change: Change<Row, Key>): unknown;
  /** A field that only grows. A row from the server is ignored if the collection has a later one. */
  version?: keyof Row;
}

/** A signal of rows, in the order in which they came. Each of the user's changes gives a promise of whether it was saved. */
export interface Collection<Row, Key = unknown> extends Signal<Row[]> {
  /** The row with a key. It is tracked for that key alone. */
  get(key: Key): Row | undefined;
  /** `get`, as a signal. Writing it is an `update`. */
  row(key: Key): Signal<Row | undefined>;
  add(row: Row): Promise<boolean>;
  update(key: Key, changes: Partial<Row>): Promise<boolean>;
  remove(key: Key): Promise<boolean>;
  /** Replaces all rows with the server's. */
  load(rows: readonly Row[] | null | undefined): void;
  /** Adds or replaces rows of the server's by key, and removes keys. */
  receive(news: { rows?: readonly Row[] | null; removed?: readonly Key[] | null }): void;
  /** The keys that have unsaved changes. */
  readonly saving: ReadonlySignal<ReadonlySet<Key>>;
}
