import { batch, type Signal } from '@preact/signals-core';
import type { Gap } from './layout.ts';

export type RowsSignal<Row = unknown> = Signal<Row[]> | Signal<readonly Row[]>;

/** What a drop did. */
export interface Move<Row = unknown> {
  record: Row;
  from: RowsSignal<Row>;
  fromIndex: number;
  to: RowsSignal<Row>;
  toIndex: number;
}

/** A signal, and the rows that its list shows, which may be only some of them. */
export interface Side {
  rows: RowsSignal;
  shown: readonly unknown[];
}

function indexIn({ rows, shown }: Side, position: number): number {
  const records = rows.peek() ?? [];
  const index = Object.is(records[position], shown[position]) ? position : records.indexOf(shown[position]);
  if (index < 0) throw new Error('sortable must be the ref of the element that holds a list of its signal');
  return index;
}

/** Moves the row shown at `position` to a gap, in the data. Gives nothing if it is there already. */
export function moveRecord(source: Side, position: number, target: Side, gap: Gap): Move | undefined {
  const from = source.rows;
  const to = target.rows;
  const fromIndex = indexIn(source, position);
  let toIndex =
    gap.position < target.shown.length ? indexIn(target, gap.position) + +gap.isAfter : (to.peek() ?? []).length;
  if (from === to && toIndex > fromIndex) toIndex--;
  if (from === to && toIndex === fromIndex) return undefined;

  const remaining = [...from.peek()];
  const [record] = remaining.splice(fromIndex, 1);
  const filled = from === to ? remaining : [...(to.peek() ?? [])];
  filled.splice(toIndex, 0, record);
  batch(() => {
    from.value = remaining;
    to.value = filled;
  });
  return { record, from, fromIndex, to, toIndex };
}
