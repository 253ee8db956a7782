// Which rows are selected, and where the cursor is. Nothing here knows the page.

import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { narrow } from '../data/narrow.ts';
import type { RowKey } from '../data/row-key.ts';
import type { RowSource } from '../data/row-source.ts';
import { type Keys, ShownRows } from './shown-rows.ts';

/** The key of a row, and the position where the row was last seen. `[null, -1]` stands for no row. */
type Place = [key: unknown, position: number];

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
    if (seen && seen !== shown.value) value = advance(value, shown.value, seen);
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
  if (key == null) return place;
  let found = now.positionOf(now.changesSince(before)?.renamed.get(key) ?? key, position);
  if (found < 0) found = now.heirOf(before, position);
  return [now.keyAt(found), found];
}

export interface ModelOptions {
  key?: RowKey;
  single?: boolean;
  canSelect?(row: unknown): unknown;
}

export class SelectionModel {
  declare readonly source: RowSource;
  declare readonly shown: ReadonlySignal<ShownRows>;
  /** Those that pass `canSelect`. */
  declare readonly selectable: ReadonlySignal<ShownRows>;
  declare readonly options: ModelOptions;
  declare readonly keys: VersionedValue<Keys>;
  declare readonly cursor: VersionedValue<Place>;
  /** Changes whenever the user or the app moves the cursor, but not when the rows move it. */
  readonly moves: Signal<object> = signal({});
  /** The row from which Shift extends. */
  readonly #anchor: VersionedValue<Place>;
  /** Whether the rows from the anchor to the cursor were selected by Shift, and so are replaced by its next range. */
  #isExtending = false;

  constructor(source: RowSource, options: ModelOptions) {
    const { key = source.key, canSelect } = options;
    const versionsOf = ({ read }: RowSource): ReadonlySignal<ShownRows> => computed(() => new ShownRows(read(), key));
    const shown = (this.shown = versionsOf(source));
    this.selectable = canSelect ? versionsOf(narrow({ ...source, read: () => shown.value.rows }, canSelect)) : shown;
    this.source = source;
    this.options = options;
    this.cursor = acrossVersions<Place>(shown, [null, -1], advancePlace);
    this.#anchor = acrossVersions<Place>(shown, [null, -1], advancePlace);
    this.keys = acrossVersions<Keys>(this.selectable, new Set(), (keys, now, before) =>
      keys.size ? now.follow(keys, before, this.position) : keys,
    );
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

  #canSelect(position: number): unknown {
    const { canSelect } = this.options;
    return !canSelect || canSelect(this.shown.peek().rows.at(position));
  }

  /** Selects just these keys, as far as that is allowed. */
  select(keys: Keys): void {
    const allowed = untracked(() => this.selectable.value.among(keys, this.position));
    this.#isExtending = false;
    this.keys.set(this.options.single ? new Set([...allowed].slice(-1)) : allowed);
  }

  selectAll(): void {
    const { rows, by } = this.selectable.peek();
    this.#isExtending = false;
    if (!this.options.single) this.keys.set(new Set(rows.keys(by)));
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
    for (let position = Math.min(from, to); position <= Math.max(from, to); position++) {
      const key = this.shown.peek().keyAt(position);
      if (isOn && this.#canSelect(position)) keys.add(key);
      else keys.delete(key);
    }
  }

  /** Moves to a row, and selects or unselects it. With `isAlone`, the other rows are unselected. */
  pick(position: number, isOn: boolean, isAlone?: boolean): void {
    batch(() => {
      const mayPick = this.#canSelect(position);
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
