// Which rows are selected, and where the cursor is. Nothing here knows the page.

import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { narrow } from '../data/narrow.ts';
import type { RowKey } from '../data/row-key.ts';
import type { RowSource, Stage } from '../data/row-source.ts';
import { GONE } from '../data/rows.ts';
import { type Keys, ShownRows } from './shown-rows.ts';

/** The key of a row, and the position where the row was last seen. `[null, -1]` stands for no row. */
type Place = [key: unknown, position: number];

interface VersionedValue<Value> extends ReadonlySignal<Value> {
  set(value: Value): void;
  /** Changes at each `set`, but not when the rows change the value. */
  writes: ReadonlySignal<object>;
}

/** A value that `advance` carries from each version of the rows to the next. It stays as it is while the rows are awaited. */
function acrossVersions<Value>(
  shown: ReadonlySignal<ShownRows>,
  value: Value,
  advance: (value: Value, now: ShownRows, before: ShownRows | undefined) => Value,
): VersionedValue<Value> {
  const writes = signal({});
  let seen: ShownRows | undefined;
  const current = computed(() => {
    writes.value;
    if (shown.value.isAwaited) return value;
    if (seen !== shown.value) value = advance(value, shown.value, seen);
    seen = shown.value;
    return value;
  });
  return Object.assign(current, {
    writes,
    set(next: Value) {
      value = next;
      seen = shown.peek().isAwaited ? undefined : shown.peek();
      writes.value = {};
    },
  });
}

/** If the row has left, the place goes to the next row that has stayed, or else to the last. */
function advancePlace(place: Place, now: ShownRows, before: ShownRows | undefined): Place {
  const [key, position] = place;
  if (key == null) return place;
  let found = now.positionOf(now.changesSince(before)?.renamed.get(key) ?? key, position);
  if (found < 0 && before) found = now.heirOf(before, position);
  return [now.keyAt(found), found];
}

export interface ModelOptions {
  key?: RowKey;
  single?: boolean;
  keep?: boolean;
  canSelect?(row: unknown): unknown;
}

export class SelectionModel {
  declare readonly source: RowSource;
  declare readonly shown: ReadonlySignal<ShownRows>;
  /** Those that pass `canSelect`. */
  declare readonly selectable: ReadonlySignal<ShownRows>;
  /** Those whose keys may stay selected: with `keep`, hidden ones too. */
  declare readonly pool: ReadonlySignal<ShownRows>;
  declare readonly options: ModelOptions;
  declare readonly keys: VersionedValue<Keys>;
  declare readonly cursor: VersionedValue<Place>;
  /** The key of the row that has the cursor. */
  readonly activeKey: ReadonlySignal<unknown> = computed(() => this.cursor.value[0]);
  /** Changes whenever the user or the app moves the cursor, but not when the rows move it. */
  readonly moves: Signal<object> = signal({});
  /** The row from which Shift extends. */
  readonly #anchor: VersionedValue<Place>;
  readonly #focus: VersionedValue<Place>;
  /** Whether the rows from the anchor to the cursor were selected by Shift, and so are replaced by its next range. */
  #isExtending = false;

  constructor(source: RowSource, options: ModelOptions) {
    const { key = source.key, canSelect, keep } = options;
    let haveCome = false;
    const shown = (this.shown = computed(() => {
      const rows = source.read();
      haveCome ||= rows.length > 0;
      return new ShownRows(rows, key, !rows.length && (!haveCome || rows.root.isMissing));
    }));
    const isAwaited = computed(() => shown.value.isAwaited);
    const selectableIn = (read: Stage): ReadonlySignal<ShownRows> => {
      const passing = canSelect ? narrow({ ...source, read }, canSelect).read : read;
      return computed(() => new ShownRows(passing(), key, isAwaited.value));
    };
    this.selectable = selectableIn(() => shown.value.rows);
    this.pool = keep ? selectableIn(() => shown.value.rows.root) : this.selectable;
    this.source = source;
    this.options = options;
    [this.cursor, this.#anchor, this.#focus] = [0, 1, 2].map(() =>
      acrossVersions<Place>(shown, [null, -1], advancePlace),
    );
    this.keys = acrossVersions<Keys>(this.pool, new Set(), (keys, now, before) =>
      keys.size ? now.follow(keys, before, (all) => this.#allowed(all, now)) : keys,
    );
  }

  /** Reads all that must hear of each version of the rows, so that a row which leaves and comes back has still left. */
  track(): void {
    for (const each of [this.keys, this.cursor, this.#anchor, this.#focus]) each.value;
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

  /** Those of some keys that may be selected. With `keep`, that is also a key whose row may be on another page. */
  #allowed(keys: Keys, pool: ShownRows): Keys {
    const found = pool.isAwaited ? keys : pool.among(keys, this.position);
    if (!this.options.keep || found === keys) return found;
    const present = new ShownRows(pool.rows.root, pool.by).among(keys);
    const allowed = [...keys].filter((key) => found.has(key) || !(present.has(key) || key === GONE));
    return allowed.length === keys.size ? keys : new Set(allowed);
  }

  /** Selects just these keys, as far as that is allowed. */
  select(keys: Keys): void {
    const allowed = untracked(() => this.#allowed(keys, this.pool.value));
    this.#isExtending = false;
    this.keys.set(this.options.single ? new Set([...allowed].slice(-1)) : allowed);
  }

  /** Selects or unselects all the rows that are shown. */
  selectAll(isOn = true): void {
    const { rows, by } = this.selectable.peek();
    const { keep, single } = this.options;
    const shown = new Set(isOn || keep ? rows.keys(by) : []);
    const hidden = keep ? [...this.keys.peek()].filter((key) => !shown.has(key)) : [];
    const keys = isOn && !hidden.length ? shown : new Set([...hidden, ...(isOn ? shown : [])]);
    this.#isExtending = false;
    if (!single || !isOn) this.keys.set(keys);
  }

  isSelected(position: number): boolean {
    return this.keys.peek().has(this.shown.peek().keyAt(position));
  }

  /** The positions of the selected rows that are shown: rising, or as in `order`. */
  selectedPositions(order?: number[]): number[] {
    const positions =
      order?.filter((each) => this.isSelected(each)) ??
      this.shown
        .peek()
        .positionsOf([...this.keys.peek()])
        .sort((a, b) => a - b);
    return positions.filter((position) => position >= 0);
  }

  noteFocus(position: number): void {
    this.#focus.set([this.shown.peek().keyAt(position), position]);
  }

  /** The position of the row that last had the focus or, once that has left, of the next. */
  get focusPosition(): number {
    return this.#focus.peek()[1];
  }

  /** A `key` waits for its row while the rows are awaited. With `isQuiet`, the view does not follow the cursor. */
  moveTo(position: number, { key = null, isQuiet }: { key?: unknown; isQuiet?: boolean } = {}): void {
    batch(() => {
      const shown = this.shown.peek();
      this.#isExtending = false;
      this.cursor.set([shown.isAwaited ? key : shown.keyAt(position), position]);
      if (!isQuiet) this.moves.value = {};
    });
  }

  /** Selects or unselects the rows from one position to another, which are those between them in `order` if there is one. */
  #mark(keys: Set<unknown>, from: number, to: number, isOn: boolean, order?: number[]): void {
    const [first, last] = [from, to].map((each) => order?.indexOf(each) ?? each).sort((a, b) => a - b);
    for (let place = Math.max(first, 0); place <= last; place++) {
      const position = order?.[place] ?? place;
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
  extend(position: number, isOn: boolean, isFromCursor?: boolean, order?: number[]): void {
    if (this.#anchor.peek()[1] < 0 || (isFromCursor && !this.#isExtending)) this.#anchor.set(this.cursor.peek());
    const [, from] = this.#anchor.peek();
    if (from < 0 || this.options.single) {
      this.pick(position, isOn);
      return;
    }
    batch(() => {
      const keys = new Set(this.keys.peek());
      if (this.#isExtending && isOn) this.#mark(keys, from, this.position, false, order);
      this.#mark(keys, from, position, isOn, order);
      this.moveTo(position);
      this.#isExtending = isOn;
      this.keys.set(keys);
    });
  }
}
