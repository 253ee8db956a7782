// What a list and either kind of view ask of each other.

import type { Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import type { EditedList, RowEditor } from '@quoin/templates/rows';
import type { Scope } from '@quoin/templates/runtime';
import type { Marks } from './marks.ts';

/** What has happened since a list last read its rows. */
export interface Change {
  /** The keys whose rows have gained or lost a mark. */
  keys: Set<unknown>;
  /** Whether any row may show something else now, even if it has the same record. */
  isAll: boolean;
  /** Whether the settings of `Format` have changed. `isAll` is then set too. */
  hasNewSettings: boolean;
}

/** Children of a list that are to be read. The arrays are side by side, with one entry for each child. */
export interface Batch {
  items: readonly unknown[];
  keys: unknown[];
  /** Where each stands among all rows, or -1 for a filler. Without these, the batch is all the rows. */
  positions?: readonly number[];
  /** Which of the list's children has that key now, or -1. */
  sources: readonly number[];
}

export interface RowList extends Omit<EditedList, 'editor'> {
  editor: RowEditor | undefined;
  readonly marks: Marks;
}

/** Reads the rows of one list, for one kind of view. */
export interface RowReader {
  /** Puts into `next` a piece for each row that is new or must be updated. A filler has its piece already. Nothing is written. */
  read(view: unknown, batch: Batch, change: Change, next: (Piece | undefined)[]): void;
}

export interface RowKind {
  new (list: RowList): RowReader;
  /** One row, to be rendered once: a child that suits `parent` or, with no parent, one that needs no DOM. */
  content(view: never, record: unknown, scope: Scope & { marks: Marks }, index: number, parent?: Node): Child;
}
