import { batch, type Signal } from '@preact/signals-core';
import type { ListPiece } from '../lists/list-piece.ts';
import { runWaitingTasks } from '../ownership/schedule.ts';
import { update } from '../state/lens.ts';
import type { Gap } from './layout.ts';

export type RowsSignal<Row = unknown> = Signal<Row[]> | Signal<readonly Row[]>;

/** What a drop does. */
export interface Move<Row = unknown> {
  record: Row;
  from: RowsSignal<Row>;
  fromIndex: number;
  to: RowsSignal<Row>;
  toIndex: number;
}

/** A signal, and the list that shows it: perhaps only some rows, or copies of them, or the last first. */
export interface Side {
  rows: RowsSignal;
  list: ListPiece | undefined;
}

const recordsOf = (rows: RowsSignal): readonly unknown[] => rows.peek() ?? [];

/** Where the row that is shown at `position` is in the signal, or -1. */
function findIndex(side: Side, position: number): number {
  return findRecord(side, side.list?.records[position], position);
}

function indexIn(side: Side, position: number): number {
  const index = findIndex(side, position);
  if (index >= 0) return index;
  throw new Error(
    'sortable must be the ref of the element that holds a list of its signal, or of copies with the same keys',
  );
}

/** The index in the signal at which a row must go in, to be shown in a gap. */
function indexOfGap(side: Side, { position, isAfter }: Gap): number {
  const count = side.list?.records.length ?? 0;
  if (position >= count) return recordsOf(side.rows).length;
  const index = indexIn(side, position);
  const step = position + 1 < count ? 1 : -1;
  const neighbour = count > 1 ? findIndex(side, position + step) : -1;
  const isReversed = neighbour >= 0 && (neighbour - index) * step < 0;
  return isAfter === isReversed ? index : index + 1;
}

/** What it means for the data to take the row shown at `position` to a gap. A copy leaves the row where it is. */
export function planMove(
  source: Side,
  position: number,
  target: Side,
  gap: Gap,
  copy?: (record: unknown) => unknown,
): Move {
  const [from, to] = [source.rows, target.rows];
  const fromIndex = indexIn(source, position);
  const index = indexOfGap(target, gap);
  const record = recordsOf(from)[fromIndex];
  if (copy) return { record: copy(record), from, fromIndex, to, toIndex: index };
  return { record, from, fromIndex, to, toIndex: from === to && index > fromIndex ? index - 1 : index };
}

const inserting = (record: unknown, index: number) => (records: unknown[] | undefined) =>
  (records ?? []).toSpliced(index, 0, record);
const removing = (index: number) => (records: unknown[]) => records.toSpliced(index, 1);
const moving = (record: unknown, from: number, to: number) => (records: unknown[]) =>
  records.toSpliced(from, 1).toSpliced(to, 0, record);

/** Where the signal of a side has a record now, or the copy that has taken its place; else -1. */
export function findRecord({ rows, list }: Side, record: unknown, expected: number): number {
  const records = recordsOf(rows);
  if (Object.is(records[expected], record)) return expected;
  const index = records.indexOf(record);
  if (index >= 0 || !list) return index;
  const key = list.source.keyOf(record);
  return records.findIndex((each) => Object.is(list.source.keyOf(each), key));
}

/** Writes a move, and gives the index at which the record ends up. `target` gives that side as it is at the time. */
export function makeMove(
  { record, from, fromIndex, to, toIndex }: Move,
  target: () => Side,
  gap: Gap,
  isCopy: boolean,
): number {
  const { list } = target();
  const hadOneRow = list?.records.length === 1;
  const insertion = inserting(record, toIndex);
  return batch(() => {
    if (isCopy) update([to, insertion]);
    else if (from === to) update([to, moving(record, fromIndex, toIndex)]);
    else update([from, removing(fromIndex)], [to, insertion]);
    if (!list || !hadOneRow) return toIndex;
    // One row does not tell which way a list runs, but two do. In a tree, the list may have another signal by now.
    list.watcher.catchUp();
    // The refs of that render give `target` its signal.
    runWaitingTasks();
    const { records, source } = list;
    const isOnWrongSide = Object.is(source.keyOf(records[gap.isAfter ? 0 : 1]), source.keyOf(record));
    if (records.length !== 2 || !isOnWrongSide) return toIndex;
    const { rows } = target();
    const index = Math.max(toIndex + (gap.isAfter ? -1 : 1), 0);
    if (recordsOf(rows)[toIndex] !== record) return toIndex;
    update([rows, moving(record, toIndex, index)]);
    return index;
  });
}
