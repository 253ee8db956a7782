import type { RowSequence } from '../addresses/keyed-rows.ts';
import type { RowKey } from '../addresses/row-key.ts';
import type { Parent, Piece } from '../pieces/piece.ts';
import { rowOf } from '../support/records.ts';

/** What an edit needs of the list that shows its row. */
export interface EditedList extends Parent {
  readonly editor: unknown;
  /** All rows, shown or not. */
  readonly records: RowSequence;
  /** The key of each child. */
  readonly keys: unknown[];
  /** The keys whose rows have gained or lost a mark, or changed in a collection, since the list last read them. */
  readonly changedKeys: Set<unknown>;
  /** Whether any row may show something else now, even if it has the same record and marks. */
  readonly isAllChanged: boolean;
  readonly source: {
    rows: unknown;
    options: { key?: RowKey; marks?: object; onEdit?(row: unknown, changes: object): unknown };
    records(): RowSequence;
  };
  readonly watcher: {
    whenPlaced(task: () => unknown): void;
    report(error: unknown): void;
    reportRejection(result: unknown): void;
  };
  positionOf(index: number): number;
  /** An event may fire while an effect runs, which must not subscribe to what the edit reads. */
  untracked<Result>(task: () => Result): Result;
}

// A row that is fading out has a stand-in, which has no parent.
const isShown = (row: Piece | undefined): row is Piece => !!row?.parent && row.parent.children[row.index] === row;

/** The row that a control is in, unless that has left its list, or the list has ended. */
export function shownRowOf(control: Element): Piece | undefined {
  const row = rowOf(control) as Piece | undefined;
  return isShown(row) && (row.parent as EditedList).editor ? row : undefined;
}

/** Tells a list the key that a write is giving a row, so that the row keeps its nodes. */
export function rekeyRow(row: Piece | undefined, key: unknown): void {
  if (!isShown(row)) return;
  const { keys, changedKeys } = row.parent as EditedList;
  // The new key may have other marks.
  if (keys[row.index] !== key) changedKeys.add((keys[row.index] = row.key = key));
}
