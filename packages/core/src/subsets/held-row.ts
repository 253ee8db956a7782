// A row in which the user is typing stays where it is, though its subset would hide or move it. Only its list shows that.

import { signal, untracked } from '@preact/signals-core';
import { controlRecords, isHeld } from '@quoin/dom/controls';
import { focusedIn, own } from '@quoin/dom/support';
import type { Address } from '../data/address.ts';
import { bisect } from '../data/arrays.ts';
import { positionsOf } from '../data/positions.ts';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import type { Rows, StepMaker } from '../data/rows.ts';
import { writing } from '../forms/edits.ts';
import { childAround } from '../lists/focused-row.ts';
import type { ListPiece } from '../lists/list-piece.ts';

interface Hold {
  control: Element;
  /** The row as it was when it last stood in its right place. */
  placedAs: unknown;
  /** The row's index in the root. */
  index: number;
  /** Where the subset has the row, or -1; and where the row stays. */
  from: number;
  to: number;
}

/** Some rows, with one row out of its place. */
class HeldRows implements Rows {
  declare readonly length: number;
  declare readonly root: Rows;
  declare readonly hold: Hold;
  readonly #rows: Rows;

  constructor(rows: Rows, hold: Hold) {
    this.#rows = rows;
    Object.assign(this, { hold, root: rows.root, length: rows.length + +(hold.from < 0) });
  }

  /** The rows that have the row which is shown at `position`, and its position among them. */
  #find(position: number): [Rows, number] {
    const { index, from, to } = this.hold;
    const place = position - +(position > to);
    return position === to ? [this.root, index] : [this.#rows, place + +(from >= 0 && place >= from)];
  }

  at(position: number): unknown {
    const [rows, at] = this.#find(position);
    return rows.at(at);
  }

  indexInRoot(position: number): number {
    const [rows, at] = this.#find(position);
    return rows.indexInRoot(at);
  }

  addressAt(position: number, stepTo: StepMaker): Address {
    const [rows, at] = this.#find(position);
    return rows.addressAt(at, stepTo);
  }

  #withHeld(items: readonly unknown[], held: unknown): unknown[] {
    const { from, to } = this.hold;
    return items.toSpliced(from, +(from >= 0)).toSpliced(to, 0, held);
  }

  toArray(): readonly unknown[] {
    return this.#withHeld(this.#rows.toArray(), this.at(this.hold.to));
  }

  keys(by: RowKey): unknown[] {
    return this.#withHeld(this.#rows.keys(by), keyOfRow(by, this.at(this.hold.to)));
  }
}

/** A control that writes each key has a word under way too, until the user commits. */
function isBeingTypedIn(control: Element): boolean | undefined {
  const { binding, isEntering } = controlRecords.get(control) ?? {};
  return binding && focusedIn(control) === control && (isHeld(control) || (isEntering && !binding.isLazy));
}

/** Has the running watcher run again once the typing in a control has ended. */
function subscribeToEnd(control: Element): void {
  const hasEnded = signal(false);
  const check = (): unknown => (hasEnded.value = !isBeingTypedIn(control));
  const removals = new MutationObserver(check);
  const stop = new AbortController();
  hasEnded.value;
  removals.observe(control.getRootNode(), { childList: true, subtree: true });
  for (const type of ['change', 'focusout', 'keydown', 'compositionend']) control.addEventListener(type, check, stop);
  control.getRootNode().addEventListener('reset', () => queueMicrotask(check), { capture: true, signal: stop.signal });
  own(() => removals.disconnect() ?? stop.abort());
}

/** How many of the rows come before a record that has an index in the root. */
function placeOf(list: ListPiece, rows: Rows, record: unknown, index: number): number {
  const orders = list.source.orders?.() ?? [];
  const compare = (row: unknown): number => orders.reduce((result, order) => result || order.compare(row, record), 0);
  return bisect(0, rows.length, (at) => (compare(rows.at(at)) || rows.indexInRoot(at) - index) < 0);
}

/** The hold that the row around a control needs among new rows, if any. A row that is gone from the root gets none. */
function holdFor(list: ListPiece, rows: Rows, control: Element): Hold | undefined {
  const row = childAround(list, control);
  const earlier = (list.rows as HeldRows).hold?.control === control ? (list.rows as HeldRows).hold : undefined;
  // The user's own key moves a row, unless the row is out of its place already.
  if (!row || (writing && !earlier)) return undefined;
  const { placedAs = row.record, index: near = list.rows.indexInRoot(list.positionOf(row.index)) } = earlier ?? {};
  const [index] = positionsOf(rows.root, list.keyOption, [list.keys[row.index]], [Math.max(near, 0)]);
  if (index < 0) return undefined;
  const place = placeOf(list, rows, rows.root.at(index), index);
  const from = place < rows.length && rows.indexInRoot(place) === index ? place : -1;
  const oldPlace = placeOf(list, rows, placedAs, index);
  const to = oldPlace - +(from >= 0 && from < oldPlace);
  return from === to ? undefined : { control, placedAs, index, from, to };
}

export function holdTypedRow(list: ListPiece, rows: Rows): Rows {
  const control = focusedIn(list.host.container);
  const hold = control && isBeingTypedIn(control) && untracked(() => holdFor(list, rows, control));
  if (!hold) return rows;
  subscribeToEnd(hold.control);
  return new HeldRows(rows, hold);
}
