// What a list and either kind of view ask of each other.

import type { Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import type { EditedList, RowEditor } from '@quoin/templates/rows';
import type { Scope } from '@quoin/templates/runtime';
import type { Watcher } from '../ownership/watcher.ts';
import type { Marks } from './marks.ts';

/** Rows to be read, side by side with their keys and with the places of the pieces that show those keys now. */
export interface Batch {
  items: readonly unknown[];
  keys: readonly unknown[];
  /** Indexes into the list's children, or -1. */
  sources: readonly number[];
  /** Whether these rows have only gained or lost a mark. */
  isForMarks?: boolean;
}

export interface RowList extends Omit<EditedList, 'editor' | 'watcher'> {
  editor: RowEditor | undefined;
  readonly watcher: Watcher;
  readonly marks: Marks;
  /** Reads all rows again. */
  refresh(): void;
}

/** Reads the rows of one list, for one kind of view. */
export interface RowReader {
  /** Gives a piece for each row that is new or must be updated. Nothing is written. */
  read(view: unknown, batch: Batch): (Piece | undefined)[];
  end?(): void;
}

export interface RowKind {
  new (list: RowList): RowReader;
  /** One row, to be rendered once: a child that suits `parent` or, with no parent, one that needs no DOM. */
  content(view: never, record: unknown, scope: Scope & { marks: Marks }, index: number, parent?: Node): Child;
}
