// `field(rows, index())` in a list's row. It stands for that row, and not for its position.

import { type Signal, untracked } from '@preact/signals-core';
import type { Piece } from '@quoin/dom/pieces';
import { entryOf, focusedIn } from '@quoin/dom/support';
import { type RowSource, sourceOf } from '../data/row-source.ts';
import type { StepMaker } from '../data/rows.ts';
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

/** For each row and each root, the signal of the row's record, and the step to that if the root is an array. */
const rowSignals = new WeakMap<Piece, WeakMap<object, { signal: Signal; step?: FieldStep }>>();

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

/** The signal of a row's record. It is the same for as long as the row has the same record, so a bound control keeps its typing. */
function signalOf(row: IndexedRow, source: RowSource, position: number): Signal {
  const list = row.parent;
  const signals = entryOf(rowSignals, row, () => new WeakMap());
  const earlier = signals.get(source.root as object);
  const stepTo: StepMaker = (array, index) =>
    earlier?.step?.findIn(array) === index
      ? earlier.step
      : Object.assign(new FieldStep(list.keyOption, array, index), { row });
  const address = (list.source === source ? list.rows : untracked(source.read)).addressAt(position, stepTo);
  const [root, step] = [address.root as Signal, address.steps[0] as FieldStep | undefined];
  if (earlier && (step ? step === earlier.step : root.peek() === earlier.signal.peek())) return earlier.signal;
  if (earlier?.step) {
    earlier.step.row = undefined;
    list.watcher.whenPlaced(() => blurRow(row));
  }
  const signal = step ? partSignal(root, step) : root;
  signals.set(source.root as object, { signal, step });
  return signal;
}

export function rowSignalAt(rows: Signal, position: PropertyKey): Signal | undefined {
  const row = renderingRow(rows, position);
  // The number may be a constant that only happens to be the row's index. If the row moves, the code runs again and that shows.
  return row && signalOf(row, sourceOf(rows), row.positionSignal.value);
}
