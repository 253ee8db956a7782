// `field(rows, index())` in a list's row. It stands for that row, and not for its position.

import type { Signal } from '@preact/signals-core';
import { keyedRowsOf, wholeOf } from '@quoin/dom/addresses';
import type { Piece } from '@quoin/dom/pieces';
import type { EditedList } from '@quoin/dom/rows';
import { entryOf, focusedIn, unshadowed } from '@quoin/dom/support';
import { currentWatcher, type Watcher } from '../ownership/watcher.ts';
import { FieldStep } from './field-step.ts';
import { partSignal } from './part-signal.ts';

/** A function's row that has read its `index()`. */
interface IndexedRow extends Piece {
  parent: EditedList;
  positionSignal: Signal<number>;
}

const rowSignals = new WeakMap<Piece, WeakMap<Signal, { step: FieldStep; signal: Signal }>>();

function shows({ source, records }: EditedList, rows: Signal): boolean {
  // A collection makes its array only when that is asked for.
  return (!!keyedRowsOf?.(rows) && source.rows === rows) || records === rows.peek();
}

/** The row at `position` of a list of `rows`, if the running code is part of that row. */
function renderingRow(rows: Signal, position: PropertyKey): IndexedRow | undefined {
  for (let watcher: Watcher | undefined = currentWatcher(); watcher; watcher = watcher.parent) {
    const row = watcher.row as IndexedRow | undefined;
    if (row?.positionSignal.peek() === position && shows(row.parent, rows)) return row;
  }
  return undefined;
}

/** Takes the focus from a row whose nodes a doubled key has given to another record, where the next letter would land. */
function blurRow(row: Piece): void {
  const focused = focusedIn(row.parent.host.container);
  if (focused && row.find(({ node }) => unshadowed(node).contains(focused))) focused.blur();
}

export function rowSignalAt(rows: Signal, position: PropertyKey): Signal | undefined {
  const row = renderingRow(rows, position);
  if (!row) return undefined;
  // The number may be a constant that only happens to be the row's index. If the row moves, the code runs again and that shows.
  row.positionSignal.value;
  const root = keyedRowsOf?.(rows)?.root;
  if (root) return root.signalOf(row.record) as Signal;
  const [whole, index] = wholeOf(rows, position as number) as [Signal, number];
  const records = whole.peek();
  const signals = entryOf(rowSignals, row, () => new WeakMap());
  let entry = signals.get(whole);
  if (entry?.step.findIn(records) !== index) {
    if (entry) {
      entry.step.row = undefined;
      row.parent.watcher.whenPlaced(() => blurRow(row));
    }
    const step = Object.assign(new FieldStep(row.parent.source.options.key, records, index), { row });
    signals.set(whole, (entry = { step, signal: partSignal(whole, step) }));
  }
  return entry.signal;
}
