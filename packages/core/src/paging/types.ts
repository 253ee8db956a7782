import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Ref } from '@quoin/dom/specs';

/** Where a page starts. A loader uses the one that its server takes. */
export interface PageRequest<Cursor = string> {
  /** How many rows come before the page. */
  offset: number;
  /** The `cursor` of the page before. */
  cursor: Cursor | undefined;
}

export interface Page<Row, Cursor = string> {
  rows: readonly Row[];
  /** How many rows the server has found in all. It may be the text of a header. */
  total?: number | string | null;
  cursor?: Cursor | null;
}

export interface Paged<Row, Added = Row> {
  /** The rows that have come, in the server's order: a subset of the collection. */
  readonly rows: Signal<Row[]>;
  /** The server's `total`, with the rows that have been added or removed since. */
  readonly total: ReadonlySignal<number | undefined>;
  readonly loading: ReadonlySignal<boolean>;
  /** Why the latest load failed. */
  readonly error: ReadonlySignal<unknown>;
  readonly hasMore: ReadonlySignal<boolean>;
  /** Loads the next page, or tries a failed one again. While one loads, it only waits for that. The promise never rejects. */
  more(): Promise<void>;
  /** Loads again as many rows as are shown, and then swaps them in. */
  reload(): Promise<void>;
  /** The collection's `add`. The row is shown first in `rows`, until they start again. */
  add(row: Added): Promise<Row | false>;
  /** Calls `more` at a click, and while its element is in view. After a failure, only a click does. */
  readonly ref: Ref;
}
