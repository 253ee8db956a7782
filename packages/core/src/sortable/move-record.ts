import { batch, type Signal } from '@preact/signals-core';
import type { ListPiece } from '../lists/list-piece.ts';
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
function findIndex({ rows, list }: Side, position: number): number {
  const records = recordsOf(rows);
  const shown = list?.records[position];
  const index = Object.is(records[position], shown) ? position : records.indexOf(shown);
  if (index >= 0 || !list) return index;
  const key = list.source.keyOf(shown);
  return records.findIndex((record) => Object.is(list.source.keyOf(record), key));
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

/** Writes a move, and gives it as it turned out. */
export function makeMove(move: Move, target: Side, gap: Gap, isCopy: boolean): Move {
  const { record, from, fromIndex, to } = move;
  const remaining = recordsOf(from).filter((_, index) => isCopy || index !== fromIndex);
  const others = from === to ? remaining : recordsOf(to);
  const write = (toIndex: number): Move => {
    to.value = [...others.slice(0, toIndex), record, ...others.slice(toIndex)];
    return { ...move, toIndex };
  };
  return batch(() => {
    if (!isCopy) from.value = remaining;
    const made = write(move.toIndex);
    // One row does not tell which way a list runs, but two do.
    const { list } = target;
    const shown = list?.records.length === 1 ? list.source.records() : [];
    if (!list || shown.length !== 2) return made;
    const isAfter = Object.is(list.source.keyOf(shown[0]), list.source.keyOf(list.records[0]));
    return isAfter === gap.isAfter ? made : write(move.toIndex + (gap.isAfter ? -1 : 1));
  });
}
