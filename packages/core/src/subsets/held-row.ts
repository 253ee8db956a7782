// A row in which the user is typing stays where it is, though its subset would hide or move it. Only its list shows that.

import { signal, untracked } from '@preact/signals-core';
import { controlRecords, isHeld } from '@quoin/dom/controls';
import type { Piece } from '@quoin/dom/pieces';
import { focusedIn, own } from '@quoin/dom/support';
import type { Address } from '../data/address.ts';
import { positionsOf } from '../data/positions.ts';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import type { Rows, StepMaker } from '../data/rows.ts';
import { writing } from '../forms/edits.ts';
import { childAround } from '../lists/focused-row.ts';
import type { ListPiece } from '../lists/list-piece.ts';

interface Hold {
  /** The row's index in the root. */
  index: number;
  /** Where the subset has the row, or NaN; and where the row stays. */
  from: number;
  to: number;
}

/** Some rows, with one row out of its place. */
class HeldRows implements Rows {
  declare readonly length: number;
  declare readonly root: Rows;
  declare readonly hold: Hold;
  readonly isMissing = false;
  readonly #rows: Rows;

  constructor(rows: Rows, hold: Hold) {
    this.#rows = rows;
    Object.assign(this, { hold, root: rows.root, length: rows.length + +Number.isNaN(hold.from) });
  }

  /** The rows that have the row which is shown at `position`, and its position among them. */
  #find(position: number): [Rows, number] {
    const { index, from, to } = this.hold;
    const place = position - +(position > to);
    return position === to ? [this.root, index] : [this.#rows, place + +(place >= from)];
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

/** Where the list's row at `position` stands among new rows, and where its two neighbours do. Each end of the list counts as a neighbour. */
function positionsAround(list: ListPiece, rows: Rows, key: unknown, position: number): (number | undefined)[] {
  const { rows: shown, keyOption } = list;
  return [position - 1, position, position + 1].map((at) => {
    if (at < 0 || at >= shown.length) return at < 0 ? -1 : rows.length;
    const [found] = positionsOf(rows, keyOption, [at === position ? key : keyOfRow(keyOption, shown.at(at))], [at]);
    return found < 0 ? undefined : found;
  });
}

/** The hold that a row needs, if it has left its neighbours. A row that is gone from the root gets none. */
function holdFor(list: ListPiece, rows: Rows, row: Piece): Hold | undefined {
  const [key, position] = [list.keys[row.index], list.positionOf(row.index)];
  // A comparison with a missing row's NaN is always false.
  const [above = Number.NaN, from = Number.NaN, below = Number.NaN] = positionsAround(list, rows, key, position);
  if ((above < from && from < below) || above + 1 === from || from + 1 === below) return undefined;
  const [index] = positionsOf(rows.root, list.keyOption, [key], [Math.max(list.rows.indexInRoot(position), 0)]);
  const last = rows.length - +(from >= 0);
  // A neighbour may have moved too, so the nearer place counts.
  const [to = Math.min(position, last)] = [above + 1, below]
    .filter((place) => place >= 0)
    .map((place) => place - +(from < place))
    .sort((a, b) => Math.abs(a - position) - Math.abs(b - position));
  return index < 0 ? undefined : { index, from, to };
}

export function holdTypedRow(list: ListPiece, rows: Rows): Rows {
  const control = focusedIn(list.host.container);
  // The user's own key moves a row, unless the row is out of its place already.
  const mayHold = control && (!writing || list.rows instanceof HeldRows) && isBeingTypedIn(control);
  const row = mayHold && childAround(list, control);
  const hold = row && untracked(() => holdFor(list, rows, row));
  if (!hold) return rows;
  subscribeToEnd(control);
  return new HeldRows(rows, hold);
}
