// What a list and either kind of view ask of each other.

import type { Piece } from '@quoin/dom/pieces';
import type { EditedList, RowEditor } from '@quoin/dom/rows';
import type { Child } from '@quoin/dom/specs';
import type { Scope } from '@quoin/templates/runtime';
import type { Marks } from './marks.ts';

/** Children of a list that are to be read. The arrays are side by side, with one entry for each child. */
export interface Batch {
  records: readonly unknown[];
  keys: readonly unknown[];
  /** Which of the list's children has that key now, or -1. */
  sources: readonly number[];
  /** The pieces that are new or must update a child. A filler has its piece from the start, and the reader adds those of rows. */
  next: (Piece | undefined)[];
  /** Set if the batch has only some of the children, which stay where they are. Otherwise the batch has all the new children. */
  isInPlace?: boolean;
}

export interface RowList extends EditedList {
  editor: RowEditor | undefined;
  readonly marks: Marks;
}

/** Reads the rows of one list, for one kind of view. */
export interface RowReader {
  /** Fills in `batch.next`. No node is written. */
  read(view: unknown, batch: Batch): void;
}

export interface RowKind {
  new (list: RowList): RowReader;
  /** One row, to be rendered once: a child that suits `parent` or, with no parent, one that needs no DOM. */
  content(view: never, record: unknown, scope: Scope & { marks: Marks }, index: number, parent?: Node): Child;
}
