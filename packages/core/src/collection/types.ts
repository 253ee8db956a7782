import type { ReadonlySignal, Signal } from '@preact/signals-core';

/** The type of a key field. Where `Row` is written out, TypeScript does not infer which field that is. */
export type KeyIn<Row, Name extends keyof Row> = keyof Row extends Name ? unknown : Row[Name];

/** What a collection's `save` hears. */
export interface Change<Row = unknown, Key = unknown> {
  type: 'add' | 'update' | 'remove';
  /** The key that the row had before the change. An `add` of a row with no key has none. */
  key: Key;
  /** The server's row with this change alone in it, or the row that is removed. */
  row: Row;
  /** The fields that are set: all for an `add`, and none for a `remove`. */
  changes: Partial<Row>;
}

export interface CollectionOptions<Row, Key, KeyOption> {
  /** What identifies a row: a field, or a function. */
  key: KeyOption;
  /** Saves a change of the user's. It may resolve to the server's row, to a `Response`, or to nothing. If it fails, the change is taken back. */
  save?(change: Change<Row, Key>): unknown;
  /** Hears each change that the server does not have. Without it, `reportError` does. */
  onError?(error: unknown, change: Change<Row, Key>): unknown;
  /** A value that only grows: a field, a dotted path or a function. Of two versions of a row, the higher wins. */
  version?: (keyof Row & (string | number)) | `${keyof Row & string}.${string}` | ((row: Row) => unknown);
  /** How many saves may be under way at once. The default is 20. */
  parallel?: number;
  /** Whether leaving the page asks first while changes are unsaved, as it does by default. */
  confirmLeave?: boolean;
}

/** A row that may lack its key field. Where TypeScript does not know which field that is, the row may lack any one. */
type NewRow<Row, Name extends keyof Row> = Row | (Name extends unknown ? Omit<Row, Name> : never);

/** A signal of rows, in the order in which they came. Each of the user's changes gives a promise of whether it was saved. */
export interface Collection<Row, Key = unknown, Name extends keyof Row = keyof Row> extends Signal<Row[]> {
  /** The row with a key. It is tracked for that key alone. */
  get(key: Key): Row | undefined;
  /** `get`, as a signal. Writing it is an `update`. */
  row(key: Key): Signal<Row | undefined>;
  /** Resolves to the saved row, or to `false`. A row with no key gets one, which is never sent. */
  add(row: NewRow<Row, Name>): Promise<Row | false>;
  update(key: Key, changes: Partial<Row>): Promise<boolean>;
  remove(key: Key): Promise<boolean>;
  /** Shows the server's rows in place of all others. Given a promise, it keeps all that has come since it was called. */
  load(rows: PromiseLike<readonly Row[] | null | undefined>): Promise<void>;
  load(rows: readonly Row[] | null | undefined): void;
  /** Adds or replaces `rows` of the server's by key, lays `changed` fields over their rows, and removes keys. */
  receive(news: {
    rows?: readonly Row[] | null;
    changed?: readonly Partial<Row>[] | null;
    removed?: readonly Key[] | null;
  }): void;
  /** The keys that have unsaved changes. */
  readonly saving: ReadonlySignal<ReadonlySet<Key>>;
}
