import { computed, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { Ref } from '@quoin/dom/specs';
import { type Live, own, unexpected } from '@quoin/dom/support';
import { derivedSignal } from '../data/derived-signal.ts';
import { sourceOf } from '../data/row-source.ts';
import { TICK, type TickedMark } from '../lists/marks.ts';
import { effect } from '../ownership/effect.ts';
import { showCursor } from './cursor.ts';
import { manageFocus } from './focus.ts';
import { listenForInput } from './input.ts';
import { type ModelOptions, SelectionModel } from './model.ts';
import { PageRows } from './page-rows.ts';
import { shownCountOf } from './shown-count.ts';

export interface SelectionOptions<Row, KeyOption> {
  /** What identifies a row, as in the list. It is the key of the collection or subset by default, and else the row itself. */
  key?: KeyOption;
  /** At most one row is selected, and the arrow keys take the selection with them. */
  single?: boolean;
  /** Keeps the keys of rows that are hidden, or on another page. */
  keep?: boolean;
  /** Says which rows can be selected. */
  canSelect?(row: Row): unknown;
}

export interface RowSelection<Row, Key = unknown> {
  /** The keys of the selected rows. As a mark, it can be bound to a row's checkbox. */
  readonly keys: Signal<ReadonlySet<Key>>;
  /** The selected rows, in the order shown; with `keep`, in the order of the collection or array. */
  readonly rows: ReadonlySignal<Row[]>;
  /** The key of the row that has the keyboard's cursor. */
  readonly active: Signal<Key | null>;
  /** Whether all rows that can be selected are. It can be bound to a checkbox. */
  readonly all: Signal<boolean>;
  /** Whether some rows are selected, but not all. */
  readonly some: ReadonlySignal<boolean>;
  /** For the listbox or grid around the list. It takes clicks and keys. */
  readonly ref: Ref;
}

/** Has a checkbox that is bound to `keys` tick its row. */
function takeTicks(keys: Signal & TickedMark, model: SelectionModel): void {
  // Only the click that comes before a checkbox's edit tells of Shift.
  let isShiftDown = false;
  const onClick = (event: MouseEvent): unknown => (isShiftDown = event.shiftKey);
  globalThis.addEventListener?.('click', onClick, true);
  own(() => globalThis.removeEventListener?.('click', onClick, true));
  keys[TICK] = (key, isOn) => {
    const position = model.positionOf(key);
    if (position >= 0) model[isShiftDown ? 'extend' : 'pick'](position, isOn);
  };
}

/**
 * Which of a list's rows are selected. A row that leaves `rows` is unselected, for good, unless `keep` is set.
 * @example const picked = selection(shown); ({ role: 'grid', ref: picked.ref, children: list(shown, row, { marks: { selected: picked.keys } }) })
 */
export function selection<Row, Name extends keyof Row>(
  rows: Live<readonly Row[] | null | undefined>,
  options: SelectionOptions<NoInfer<Row>, Name> & { key: Name },
): RowSelection<Row, Row[Name]>;
export function selection<Row, Key = unknown>(
  rows: Live<readonly Row[] | null | undefined>,
  options?: SelectionOptions<NoInfer<Row>, (row: Row) => Key>,
): RowSelection<Row, Key>;
export function selection(rows: unknown, options: ModelOptions = {}): RowSelection<unknown> {
  const model = new SelectionModel(sourceOf(rows), options);
  effect(() => model.track());

  const keys = derivedSignal(
    () => model.keys.value,
    (next) => {
      if (!(next instanceof Set || Array.isArray(next))) throw unexpected('a Set of keys', next);
      model.select(new Set(next));
    },
  );
  takeTicks(keys, model);
  const shownCount = shownCountOf(model);
  const all = computed(() => shownCount.value > 0 && shownCount.value >= model.selectable.value.rows.length);
  return {
    keys: keys as Signal<ReadonlySet<unknown>>,
    rows: computed(() => model.pool.value.withKeys(model.keys.value)),
    active: derivedSignal(
      () => model.activeKey.value,
      (key) => model.moveTo(model.positionOf(key), { key }),
    ),
    all: derivedSignal(
      () => all.value,
      (isOn) => model.selectAll(!!isOn),
    ) as Signal<boolean>,
    some: computed(() => shownCount.value > 0 && !all.value),
    ref(el) {
      const pageRows = new PageRows(el, model);
      listenForInput(el, model, pageRows);
      manageFocus(el, model, pageRows);
      showCursor(el, model, pageRows);
    },
  };
}
