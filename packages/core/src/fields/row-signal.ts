// `field(rows, index())` in a list's row. It stands for that row, and not for its position.

import { type Signal, untracked } from '@preact/signals-core';
import type { Piece } from '@quoin/dom/pieces';
import { entryOf, focusedIn } from '@quoin/dom/support';
import { sourceOf } from '../data/row-source.ts';
import { childAround } from '../lists/focused-row.ts';
import type { ListPiece } from '../lists/list-piece.ts';
import { currentWatcher, type Watcher } from '../ownership/watcher.ts';
import { FieldStep } from './field-step.ts';
import { partSignal } from './part-signal.ts';

/** A function's row that has read its `index()`. */
interface IndexedRow extends Piece {
  parent: ListPiece;
  positionSignal: Signal<number>;
}

/** For each row, its step from each root. */
const rowSteps = new WeakMap<Piece, WeakMap<object, FieldStep>>();

/** The row at `position` of a list of `rows`, if the running code is part of that row. */
function renderingRow(rows: Signal, position: PropertyKey): IndexedRow | undefined {
  const showsRows = (list: ListPiece): boolean => list.source === sourceOf(rows) || list.rows.toArray() === rows.peek();
  for (let watcher: Watcher | undefined = currentWatcher(); watcher; watcher = watcher.parent) {
    const row = watcher.row as IndexedRow | undefined;
    if (row?.positionSignal.peek() === position && showsRows(row.parent)) return row;
  }
  return undefined;
}

/** Takes the focus from a row whose nodes a doubled key has given to another record, where the next letter would land. */
function blurRow(row: Piece): void {
  const focused = focusedIn(row.parent.host.container);
  if (childAround(row.parent, focused) === row) focused?.blur();
}

/** The step from a root to the record of a row. It is the same for as long as the row has the same record. */
function stepOf(row: IndexedRow, root: Signal, array: readonly unknown[], index: number): FieldStep {
  const steps = entryOf(rowSteps, row, () => new WeakMap());
  const earlier = steps.get(root);
  if (earlier?.findIn(array) === index) return earlier;
  if (earlier) {
    earlier.row = undefined;
    row.parent.watcher.whenPlaced(() => blurRow(row));
  }
  const step = new FieldStep(row.parent.keyOption, array, index);
  steps.set(root, Object.assign(step, { row, signal: partSignal(root, step) }));
  return step;
}

export function rowSignalAt(rows: Signal, position: PropertyKey): Signal | undefined {
  const row = renderingRow(rows, position);
  if (!row) return undefined;
  // The number may be a constant that only happens to be the row's index. If the row moves, the code runs again and that shows.
  row.positionSignal.value;
  const source = sourceOf(rows);
  const shown = row.parent.source === source ? row.parent.rows : untracked(source.read);
  const { root, steps } = shown.addressAt(position as number, (array, index) =>
    stepOf(row, source.root as Signal, array, index),
  );
  return (steps[0] as FieldStep | undefined)?.signal ?? (root as Signal);
}
