// What a list and either kind of view ask of each other.

import type { Parent, Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import type { Binder } from '@quoin/templates/runtime';
import type { Rows } from '../data/rows.ts';
import type { Marks, RowScope } from './marks.ts';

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

/** Takes the edits of a list whose template binds plain fields. */
export interface Editor {
  /** Call this before the list shows new rows. */
  beforeRender(rows: Rows, keepsOrder?: boolean): void;
  end(): void;
}

export interface RowBinder extends Binder {
  Editor: new (list: RowList) => Editor;
}

export interface RowList extends Parent {
  editor: Editor | undefined;
  readonly marks: Marks;
  /** The keys whose rows have changed, or gained or lost a mark, since the list last read them. */
  readonly changedKeys: Set<unknown>;
  /** Whether any row may show something else now, even if it has the same record and marks. */
  readonly isAllChanged: boolean;
  /** Where the child at `index` stands among all rows. */
  positionOf(index: number): number;
}

/** Reads the rows of one list, for one kind of view. */
export interface RowReader {
  /** Fills in `batch.next`. No node is written. */
  read(view: unknown, batch: Batch): void;
}

export interface RowKind {
  new (list: RowList): RowReader;
  /** One row, to be rendered once: a child that suits `parent` or, with no parent, one that needs no DOM. */
  content(view: never, record: unknown, scope: RowScope, index: number, parent?: Node): Child;
}
