// Which rows are selected, and where the cursor is. Nothing here knows the page.

import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { arrayOf } from '@quoin/dom/addresses';
import type { ShownRows } from './shown-rows.ts';

/** The key of a row, and the position where the row was last seen. `[null, -1]` stands for no row. */
type Place = [key: unknown, position: number];

type Keys = ReadonlySet<unknown>;

interface VersionedValue<Value> extends ReadonlySignal<Value> {
  set(value: Value): void;
}

/** A value that `advance` carries from each version of the rows to the next. */
function acrossVersions<Value>(
  shown: ReadonlySignal<ShownRows>,
  value: Value,
  advance: (value: Value, now: ShownRows, before: ShownRows) => Value,
): VersionedValue<Value> {
  const writes = signal({});
  let seen: ShownRows | undefined;
  const current = computed(() => {
    writes.value;
    value = advance(value, shown.value, seen ?? shown.value);
    seen = shown.value;
    return value;
  });
  return Object.assign(current, {
    set(next: Value) {
      value = next;
      seen = shown.peek();
      writes.value = {};
    },
  });
}

/** If the row has left, the place goes to the next row that has stayed, or else to the last. */
function advancePlace(place: Place, now: ShownRows, before: ShownRows): Place {
  const [key, position] = place;
  if (key == null || now === before) return place;
  let found = now.positionOf(now.changesSince(before)?.get(key) ?? key, position);
  if (found < 0) {
    const [heir] = now.withKeys(new Set(arrayOf(before.rows).slice(position).map(now.keyOf)));
    found = heir === undefined ? now.rows.length - 1 : now.positionOf(now.keyOf(heir), position);
  }
  return [now.keyAt(found), found];
}

export interface ModelOptions {
  single?: boolean;
  canSelect?(row: unknown): unknown;
}

export class SelectionModel {
  declare readonly shown: ReadonlySignal<ShownRows>;
  declare readonly options: ModelOptions;
  declare readonly keys: VersionedValue<Keys>;
  declare readonly cursor: VersionedValue<Place>;
  /** Changes whenever the user or the app moves the cursor, but not when the rows move it. */
  readonly moves: Signal<object> = signal({});
  /** The row from which Shift extends. */
  readonly #anchor: VersionedValue<Place>;
  /** Whether the rows from the anchor to the cursor were selected by Shift, and so are replaced by its next range. */
  #isExtending = false;

  constructor(shown: ReadonlySignal<ShownRows>, options: ModelOptions) {
    this.shown = shown;
    this.options = options;
    this.cursor = acrossVersions<Place>(shown, [null, -1], advancePlace);
    this.#anchor = acrossVersions<Place>(shown, [null, -1], advancePlace);
    this.keys = acrossVersions<Keys>(shown, new Set(), (keys, now, before) => {
      const changes = now === before ? new Map() : now.changesSince(before);
      const changed = [...(changes ?? [])].filter(([key]) => keys.has(key));
      if (changed.some(([oldKey, key]) => oldKey !== key))
        keys = new Set([...keys].map((key) => changes?.get(key) ?? key));
      const haveStayed = changes && now.keepsRowsOf(before) && changed.every(([, key]) => now.positionOf(key) >= 0);
      return haveStayed && !options.canSelect ? keys : this.#allowed(keys);
    });
  }

  /** Reads all that must hear of each version of the rows, so that a row which leaves and comes back has still left. */
  track(): void {
    for (const each of [this.keys, this.cursor, this.#anchor]) each.value;
  }

  /** The cursor's position, or -1. */
  get position(): number {
    return this.cursor.peek()[1];
  }

  /** Where the row with a key stands, or -1. */
  positionOf(key: unknown, near: number = this.position): number {
    return this.shown.peek().positionOf(key, near);
  }

  /** Filters rows by `canSelect`. */
  selectable(rows: readonly unknown[]): readonly unknown[] {
    const { canSelect } = this.options;
    return canSelect ? rows.filter((row) => canSelect(row)) : rows;
  }

  /** Filters keys down to those whose rows are shown and can be selected. */
  #allowed(keys: Keys): Keys {
    const shown = this.shown.peek();
    const rows = this.selectable(shown.withKeys(keys, this.position));
    const allowed = new Set(rows.map(shown.keyOf));
    return allowed.size === keys.size ? keys : allowed;
  }

  /** Selects just these keys, as far as that is allowed. */
  select(keys: Keys): void {
    const allowed = untracked(() => this.#allowed(keys));
    this.#isExtending = false;
    this.keys.set(this.options.single ? new Set([...allowed].slice(-1)) : allowed);
  }

  selectAll(): void {
    const { rows, keyOf } = this.shown.peek();
    const keys = new Set();
    for (const row of untracked(() => this.selectable(arrayOf(rows)))) keys.add(keyOf(row));
    this.#isExtending = false;
    if (!this.options.single) this.keys.set(keys);
  }

  moveTo(position: number): void {
    batch(() => {
      this.#isExtending = false;
      this.cursor.set([this.shown.peek().keyAt(position), position]);
      this.moves.value = {};
    });
  }

  /** Selects or unselects the rows from one position to another. */
  #mark(keys: Set<unknown>, from: number, to: number, isOn: boolean): void {
    const { rows, keyOf } = this.shown.peek();
    for (let position = Math.min(from, to); position <= Math.max(from, to); position++) {
      const row = rows.at(position);
      if (isOn && this.selectable([row]).length) keys.add(keyOf(row));
      else keys.delete(keyOf(row));
    }
  }

  /** Moves to a row, and selects or unselects it. With `isAlone`, the other rows are unselected. */
  pick(position: number, isOn: boolean, isAlone?: boolean): void {
    batch(() => {
      const mayPick = this.selectable([this.shown.peek().rows.at(position)]).length;
      const keys = new Set(isAlone || this.options.single ? [] : this.keys.peek());
      this.#mark(keys, position, position, isOn);
      this.moveTo(position);
      this.#anchor.set(this.cursor.peek());
      if (mayPick) this.keys.set(keys);
    });
  }

  /** Moves to a row, and selects or unselects all from the anchor to it. With `isFromCursor`, a new range starts at the cursor. */
  extend(position: number, isOn: boolean, isFromCursor?: boolean): void {
    if (this.#anchor.peek()[1] < 0 || (isFromCursor && !this.#isExtending)) this.#anchor.set(this.cursor.peek());
    const [, from] = this.#anchor.peek();
    if (from < 0 || this.options.single) {
      this.pick(position, isOn);
      return;
    }
    batch(() => {
      const keys = new Set(this.keys.peek());
      if (this.#isExtending && isOn) this.#mark(keys, from, this.position, false);
      this.#mark(keys, from, position, isOn);
      this.moveTo(position);
      this.#isExtending = isOn;
      this.keys.set(keys);
    });
  }
}
