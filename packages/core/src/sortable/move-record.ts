import { batch, type Signal, untracked } from '@preact/signals-core';
import { takeArrival } from '../data/arrivals.ts';
import { keyOfRow } from '../data/row-key.ts';
import { isSorted, sourceOf } from '../data/row-source.ts';
import { RowStep } from '../data/row-step.ts';
import { indexesInRoot } from '../data/rows.ts';
import { addressOf, type FieldChange, updateFields } from '../fields/loads.ts';
import type { ListPiece } from '../lists/list-piece.ts';
import { runWaitingTasks } from '../ownership/schedule.ts';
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
  return new RowStep(list?.keyOption, records, index);
}

/** Where the row that is shown at `position` is in the signal, or -1. */
function findIndex(side: Side, position: number): number {
  return stepToIndex(side, side.list?.rows.toArray() ?? [], position).findIn(recordsOf(side.rows));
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
  const count = side.list?.rows.length ?? 0;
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
export function changeOf(rows: RowsSignal, change: (records: unknown[]) => unknown[]): FieldChange {
  return [addressOf(sourceOf(rows).root as Signal), (records?: unknown[]) => change(records ?? [])];
}

/** The index in that array of each row of a signal. */
function placesOf(rows: RowsSignal): number[] {
  return indexesInRoot(untracked(sourceOf(rows).read));
}

/** Moves a row within a signal. The signal's rows swap places among themselves, so rows that a subset hides keep their places. */
function reorder(rows: RowsSignal, from: number, to: number, ...more: FieldChange[]): void {
  const before = recordsOf(rows);
  const after = before.toSpliced(from, 1).toSpliced(to, 0, before[from]);
  const places = placesOf(rows);
  updateFields(
    changeOf(rows, (records) => {
      const copy = records.slice();
      for (const [index, place] of places.entries()) copy[place] = after[index];
      return copy;
    }),
    ...more,
  );
}

/** Puts a record before the row at `toIndex` or, if no row stands there or a subset sorts the rows, last. */
function transfer({ record, from, fromIndex, to, toIndex }: Move, isCopy: boolean, ...more: FieldChange[]): void {
  const [oldPlace, place = Infinity] = [
    placesOf(from)[fromIndex],
    isSorted(sourceOf(to)) ? undefined : placesOf(to)[toIndex],
  ];
  const insertion = changeOf(to, (records) => records.toSpliced(place, 0, record));
  const removal = changeOf(from, (records) => records.toSpliced(oldPlace, 1));
  const putBack = changeOf(from, (records) => records.toSpliced(oldPlace, 0, record));
  // Two subsets may have one array behind them, in which the later change must not shift the earlier.
  updateFields(...(isCopy ? [insertion] : place > oldPlace ? [insertion, removal] : [removal, insertion]), ...more);
  takeArrival()?.then((isSaved) => isSaved || isCopy || updateFields(putBack));
}

/** Writes a move, and any `more` changes with it. */
export function writeMove(move: Move, isCopy: boolean, ...more: FieldChange[]): void {
  if (move.from === move.to && !isCopy) reorder(move.to, move.fromIndex, move.toIndex, ...more);
  else transfer(move, isCopy, ...more);
}

/** Writes a move, and returns the record's final index. `target` is a function, since the write may change the target's signal. */
export function makeMove(move: Move, target: () => Side, gap: Gap, isCopy: boolean): number {
  const { record, toIndex } = move;
  const { list } = target();
  const hadOneRow = list?.rows.length === 1;
  return batch(() => {
    writeMove(move, isCopy);
    if (!list || !hadOneRow) return toIndex;
    // A list may show its signal reversed. That cannot be seen with one row, so insert, check the order, and correct it.
    list.watcher.catchUp();
    // In a tree, the refs of that render may give `target` another signal.
    runWaitingTasks();
    const keys = list.rows.keys(list.keyOption);
    const isOnWrongSide = Object.is(keys[gap.isAfter ? 0 : 1], keyOfRow(list.keyOption, record));
    if (keys.length !== 2 || !isOnWrongSide) return toIndex;
    const { rows } = target();
    const index = Math.max(toIndex + (gap.isAfter ? -1 : 1), 0);
    if (recordsOf(rows)[toIndex] !== record || isSorted(sourceOf(rows))) return toIndex;
    reorder(rows, toIndex, index);
    return index;
  });
}
