import { batch, type Signal } from '@preact/signals-core';
import { arrayOf, RowStep, subsets, wholeOf } from '@quoin/dom/addresses';
import type { ListPiece } from '../lists/list-piece.ts';
import { runWaitingTasks } from '../ownership/schedule.ts';
import { type AddressedChange, addressOf, write } from '../state/write.ts';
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

export const recordsOf = (rows: RowsSignal): readonly unknown[] => rows.peek() ?? [];

/** The step to the row at `index` of `records`, by the key of a side's list. */
export function stepToIndex({ list }: Side, records: readonly unknown[], index: number): RowStep {
  return new RowStep(list?.source.options.key, records, index);
}

/** Where the row that is shown at `position` is in the signal, or -1. */
function findIndex(side: Side, position: number): number {
  return stepToIndex(side, arrayOf(side.list?.records ?? []), position).findIn(recordsOf(side.rows));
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

/** Works out the `Move` for taking the row shown at `position` to a gap. With `copy`, the original row stays where it is. */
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

/** A change to the array that has all the rows behind a signal. */
function changeOf(rows: RowsSignal, change: (records: unknown[]) => unknown[]): AddressedChange {
  return [addressOf(wholeOf(rows)[0] as Signal), (records?: unknown[]) => change(records ?? [])];
}

/** Puts a record before the row at `index`. If no row stands there, or a subset sorts the rows, the record goes last. */
function insertion(rows: RowsSignal, index: number, record: unknown): [index: number, AddressedChange] {
  const found = subsets.get(rows)?.isSorted() ? -1 : wholeOf(rows, index)[1];
  const at = found < 0 ? Infinity : found;
  return [at, changeOf(rows, (records) => records.toSpliced(at, 0, record))];
}

function removal(rows: RowsSignal, index: number): [index: number, AddressedChange] {
  const [, at] = wholeOf(rows, index);
  return [at, changeOf(rows, (records) => records.toSpliced(at, 1))];
}

/** Moves a row within a signal. The signal's rows swap places among themselves, so rows that a subset hides keep their places. */
function reordering(rows: RowsSignal, from: number, to: number): AddressedChange {
  const before = recordsOf(rows);
  const after = before.toSpliced(from, 1).toSpliced(to, 0, before[from]);
  const places = after.map((_, index) => wholeOf(rows, index)[1]);
  return changeOf(rows, (records) => {
    const copy = records.slice();
    for (const [index, place] of places.entries()) copy[place] = after[index];
    return copy;
  });
}

function changesFor({ record, from, fromIndex, to, toIndex }: Move, isCopy: boolean): AddressedChange[] {
  if (from === to && !isCopy) return [reordering(to, fromIndex, toIndex)];
  const changes = [...(isCopy ? [] : [removal(from, fromIndex)]), insertion(to, toIndex, record)];
  // Two subsets may have one array behind them, in which the later change must not shift the earlier.
  return changes.sort(([a], [b]) => b - a).map(([, change]) => change);
}

/** Writes a move, and returns the record's final index. `target` is a function, since the write may change the target's signal. */
export function makeMove(move: Move, target: () => Side, gap: Gap, isCopy: boolean): number {
  const { record, toIndex } = move;
  const { list } = target();
  const hadOneRow = list?.records.length === 1;
  return batch(() => {
    write(...changesFor(move, isCopy));
    if (!list || !hadOneRow) return toIndex;
    // A list may show its signal reversed. That cannot be seen with one row, so insert, check the order, and correct it.
    list.watcher.catchUp();
    // In a tree, the refs of that render may give `target` another signal.
    runWaitingTasks();
    const { records, source } = list;
    const isOnWrongSide = Object.is(source.keyOf(records.at(gap.isAfter ? 0 : 1)), source.keyOf(record));
    if (records.length !== 2 || !isOnWrongSide) return toIndex;
    const { rows } = target();
    const index = Math.max(toIndex + (gap.isAfter ? -1 : 1), 0);
    if (recordsOf(rows)[toIndex] !== record || subsets.get(rows)?.isSorted()) return toIndex;
    write(reordering(rows, toIndex, index));
    return index;
  });
}
