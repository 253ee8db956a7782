import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import { arrayOf, keyedRowsOf, keyOfRow, subsets } from '@quoin/dom/addresses';
import { current, isWritable, type Live, unexpected } from '@quoin/dom/support';
import { pick, renumber } from './arrays.ts';
import { derivedSignal } from './derived-signal.ts';
import { type Hint, type OrderBy, orderEntriesIn, orderOf } from './order-by.ts';
import { type Sorted, sortKeyedRows, sortRows } from './sort-rows.ts';
import { type Picked, writeBack } from './write-back.ts';

export interface SubsetOptions<Row> {
  /** What identifies a row: a field, or a function. Without it, the row itself. */
  key?: (Row extends object ? keyof Row : never) | ((row: Row) => unknown);
  /** Says which rows are shown. */
  where?(row: Row): unknown;
  /**
   * A field's name or a dotted path, with `-` before it to descend; or `{ by, desc }`, where `by` may be a function of the row.
   * It may also be an array of those, or a signal or function that gives either, or `null`.
   */
  orderBy?: OrderBy<Row> | Hint<'for a function of the row, write { by }'>;
}

function rowsIn(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value == null) return [];
  throw unexpected('an array of rows for a subset', value);
}

/** The rows are tested in their own order, which is mostly that of memory, and so several times as fast as any other. */
function filter({ rows, shown }: Picked, where: (row: never) => unknown): Picked {
  const passing = new Int32Array(rows.length);
  for (let index = 0; index < rows.length; index++) passing[index] = where(rows[index] as never) ? index : -1;
  return { rows, shown: renumber(shown, passing) };
}

/**
 * The rows of a signal that pass a test, in order. Writing it changes those rows in the signal, and no others.
 * @example const shown = subset(rows, { key: 'id', where: (row) => row.name.includes(search.value), orderBy: 'name' });
 */
export function subset<Row>(
  source: ReadonlySignal<readonly Row[] | null | undefined>,
  options?: SubsetOptions<NoInfer<Row>>,
): Signal<Row[]>;
export function subset<Row>(
  source: Live<readonly Row[] | null | undefined>,
  options?: SubsetOptions<NoInfer<Row>>,
): ReadonlySignal<Row[]>;
export function subset(
  source: unknown,
  { key = keyedRowsOf?.(source)?.root.key as never, where, orderBy }: SubsetOptions<never> = {},
): ReadonlySignal {
  if (where != null && typeof where !== 'function') throw unexpected('a function for where', where);
  const keyOf = (row: unknown): unknown => keyOfRow(key, row);
  // Sorting comes first, so that a search does not repeat it.
  let last: Sorted | undefined;
  function sort(value: unknown): Picked {
    const rows = rowsIn(value);
    const order = orderOf(orderBy, rows);
    last = order.columns.length ? sortRows(rows, order, last) : undefined;
    return { rows, shown: last?.indexes ?? [...rows.keys()] };
  }
  const sorted = computed(() => sort(current(source)));
  const selected = computed(() => (where ? filter(sorted.value, where) : sorted.value));
  const rowsOf = ({ rows, shown }: Picked): unknown[] => pick(shown, rows);

  // If the array that was assigned has the right rows, the subset gives back that very array, as any signal would.
  let written: readonly unknown[] | undefined;
  const value = computed(() => {
    const rows = rowsOf(selected.value);
    const candidate = written;
    written = undefined;
    return candidate?.length === rows.length && candidate.every((row, index) => row === rows[index]) ? candidate : rows;
  });
  if (!isWritable(source)) return value;

  const isSorted = (): boolean =>
    untracked(() => orderEntriesIn(orderBy).length > 0 || !!subsets.get(source)?.isSorted());
  function assign(next: unknown): void {
    if (next === made.peek()) return;
    if (!Array.isArray(next)) throw unexpected('an array of rows for a subset', next);
    const rows = untracked(() => writeBack(selected.value, next, keyOf, isSorted()));
    written = next;
    (source as Signal).value = rows;
  }
  const made = derivedSignal(() => (keyed ? arrayOf(keyed.rows.value) : value.value), assign);
  // A collection keeps its subsets up to date by itself. The computeds above then run only for a write by position.
  const keyed = keyedRowsOf?.(source)?.narrow(
    made,
    where,
    orderBy ? (rows) => sortKeyedRows(rows, orderOf(orderBy, rows)) : undefined,
  );
  subsets.set(made, { source, key, indexes: () => selected.peek().shown, isSorted });
  return made;
}
