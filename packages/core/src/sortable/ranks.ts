// The numbers by which rows are ordered, for `sortable`'s `rank`.

import { untracked } from '@preact/signals-core';
import { partOf, withPart } from '../data/parts.ts';
import { keyOfRow } from '../data/row-key.ts';
import { isSorted, sourceOf } from '../data/row-source.ts';
import { updateFields } from '../fields/loads.ts';
import type { ListPiece } from '../lists/list-piece.ts';
import type { Gap } from './layout.ts';
import { changeOf, type Move, writeMove } from './move-record.ts';

/** Stands for the dropped row among the others. */
const DROPPED = {};

/** `count` rising numbers between two bounds, of which either may be missing; or none, if that many do not fit. */
function between(
  low: number | undefined,
  high: number | undefined,
  count: number,
): ((at: number) => number) | undefined {
  const start = low ?? (high ?? count + 1) - count - 1;
  const step = high === undefined ? 1 : (high - start) / (count + 1);
  // A server may keep fewer digits than JavaScript does.
  return step > Math.abs(start) * 1e-13 ? (at) => start + step * (at + 1) : undefined;
}

/**
 * New numbers for the row at `index` of some rising `ranks`, and for as few of its neighbours as need be, by their indexes.
 * A row with no number has NaN. Those are sorted last, so they bound nothing above them.
 */
function rerank(ranks: readonly number[], index: number): Map<number, number> {
  for (let count = 1; ; count++) {
    for (let first = Math.min(index, ranks.length - count); first > index - count && first >= 0; first--) {
      const high = ranks[first + count];
      const numberAt = between(ranks[first - 1], Number.isNaN(high) ? undefined : high, count);
      if (numberAt) return new Map(Array.from({ length: count }, (_, at) => [first + at, numberAt(at)]));
    }
  }
}

/** 1 if a list's rows stand by rising `rank`, and -1 if by falling. Its order tells that, or else its rows do. */
function directionOf(list: ListPiece | undefined, rank: string, record: unknown, ranks: number[]): number {
  const [low, high] = [0, 1].map((number) => withPart(record, rank, number));
  const byOrder = list?.source.orders?.().reduce((result, order) => result || order.compare(high, low), 0);
  const known = ranks.filter((number) => !Number.isNaN(number));
  return Math.sign(byOrder || known[known.length - 1] - known[0]) || 1;
}

/** For a record that is dropped in a gap, and for any neighbours that must make way, the new number by key. */
function ranksFor(
  list: ListPiece | undefined,
  { position, isAfter }: Gap,
  rank: string,
  record: unknown,
): Map<unknown, number> {
  const keyOf = (row: unknown): unknown => keyOfRow(list?.keyOption, row);
  const withGap = (list?.rows.toArray() ?? []).toSpliced(position + +isAfter, 0, DROPPED);
  const rows = withGap.filter((row) => row === DROPPED || keyOf(row) !== keyOf(record));
  const ranks = rows.map((row) => Number.parseFloat(partOf(row, rank) as string));
  const sign = directionOf(list, rank, record, ranks);
  const numbers = rerank(
    ranks.map((number) => number * sign),
    rows.indexOf(DROPPED),
  );
  return new Map(
    [...numbers].map(([index, number]) => [keyOf(rows[index] === DROPPED ? record : rows[index]), number * sign + 0]),
  );
}

/** Writes a move whose target is ordered by the field `rank`. Where a subset sorts one array by that, no row need move in the array. */
export function makeRankedMove(
  move: Move,
  list: ListPiece | undefined,
  gap: Gap,
  isCopy: boolean,
  rank: string,
): number {
  const numbers = untracked(() => ranksFor(list, gap, rank, move.record));
  const ranked = (row: unknown): unknown => {
    const number = numbers.get(keyOfRow(list?.keyOption, row));
    return number === undefined ? row : withPart(row, rank, number);
  };
  const [from, to] = [sourceOf(move.from), sourceOf(move.to)];
  const original = move.record;
  move.record = ranked(original);
  const renumbering = changeOf(move.to, (records) =>
    records.map((row) => (row === original || row === move.record ? move.record : ranked(row))),
  );
  if (from.root === to.root && !isCopy && isSorted(to)) updateFields(renumbering);
  else writeMove({ ...move, record: original }, isCopy, renumbering);
  return move.toIndex;
}
