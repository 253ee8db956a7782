import { computed, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { arrayOf, keyedRowsOf, keyOfRow, type RowKey, subsets } from '@quoin/dom/addresses';
import { setMarkWriterOf } from '@quoin/dom/rows';
import type { Ref } from '@quoin/dom/specs';
import { current, type Live, own, unexpected } from '@quoin/dom/support';
import type { SortedRows } from '../collection/sorted-rows.ts';
import { effect } from '../ownership/effect.ts';
import { derivedSignal } from '../state/derived-signal.ts';
import { selectedListIn, showCursor } from './cursor.ts';
import { listenForInput } from './input.ts';
import { type ModelOptions, SelectionModel } from './model.ts';
import { ShownRows } from './shown-rows.ts';

export interface SelectionOptions<Row, KeyOption> {
  /** What identifies a row, as in the list. It is the key of the collection or subset by default, and else the row itself. */
  key?: KeyOption;
  /** At most one row is selected, and the arrow keys take the selection with them. */
  single?: boolean;
  /** Says which rows can be selected. */
  canSelect?(row: Row): unknown;
}

export interface RowSelection<Row, Key = unknown> {
  /** The keys of the selected rows. As a mark, it can be bound to a row's checkbox. */
  readonly keys: Signal<ReadonlySet<Key>>;
  /** The selected rows, in the order shown. */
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

const markWriters = new WeakMap<object, (key: unknown, isOn: boolean) => void>();

function shownRowsOf(rows: unknown, key: RowKey): ReadonlySignal<ShownRows> {
  const keyed = keyedRowsOf?.(rows);
  const option = key ?? keyed?.root.key ?? subsets.get(rows as object)?.key;
  const keyOf = (row: unknown): unknown => keyOfRow(option, row);
  return computed(() => {
    if (keyed) {
      const { rows: shown, root } = keyed;
      return new ShownRows(
        option === root.key ? shown.value : arrayOf(shown.value),
        keyOf,
        root.peekRows() as SortedRows,
      );
    }
    const array = current(rows) ?? [];
    if (!Array.isArray(array)) throw unexpected('an array of rows for a selection', array);
    return new ShownRows(array, keyOf);
  });
}

/** Has a checkbox that is bound to `keys` tick its row. */
function takeTicks(keys: Signal, model: SelectionModel): void {
  // Only the click that comes before a checkbox's edit tells of Shift.
  let isShiftDown = false;
  const onClick = (event: MouseEvent): unknown => (isShiftDown = event.shiftKey);
  globalThis.addEventListener?.('click', onClick, true);
  own(() => globalThis.removeEventListener?.('click', onClick, true));
  setMarkWriterOf((mark) => markWriters.get(mark as object));
  markWriters.set(keys, (key, isOn) => {
    const position = model.positionOf(key);
    if (position >= 0) model[isShiftDown ? 'extend' : 'pick'](position, isOn);
  });
}

/**
 * Which of a list's rows are selected. A row that leaves `rows` is unselected, for good.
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
export function selection(rows: unknown, options: ModelOptions & { key?: RowKey } = {}): RowSelection<unknown> {
  const shown = shownRowsOf(rows, options.key);
  const model = new SelectionModel(shown, options);
  effect(() => model.track());

  const keys = derivedSignal(
    () => model.keys.value,
    (next) => {
      if (!(next instanceof Set || Array.isArray(next))) throw unexpected('a Set of keys', next);
      model.select(new Set(next));
    },
  );
  takeTicks(keys, model);
  const activeKey = computed(() => model.cursor.value[0]);
  const selectableCount = computed(() =>
    options.canSelect ? model.selectable(arrayOf(shown.value.rows)).length : shown.value.rows.length,
  );
  const all = computed(() => model.keys.value.size > 0 && model.keys.value.size >= selectableCount.value);
  return {
    keys: keys as Signal<ReadonlySet<unknown>>,
    rows: computed(() => shown.value.withKeys(model.keys.value)),
    active: derivedSignal(
      () => activeKey.value,
      (key) => model.moveTo(model.positionOf(key)),
    ),
    all: derivedSignal(
      () => all.value,
      (isOn) => (isOn ? model.selectAll() : model.select(new Set())),
    ) as Signal<boolean>,
    some: computed(() => model.keys.value.size > 0 && !all.value),
    ref(el) {
      listenForInput(el, model, () => selectedListIn(el, model));
      showCursor(el, model);
    },
  };
}
