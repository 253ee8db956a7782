import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import { isWritable, type Live, unexpected } from '@quoin/dom/support';
import { checkedRows } from '../data/array-rows.ts';
import { cachedStage } from '../data/array-stages.ts';
import { derivedSignal } from '../data/derived-signal.ts';
import { narrow } from '../data/narrow.ts';
import { type Hint, type OrderBy, orderOf } from '../data/order-by.ts';
import { sourceOf, withSource } from '../data/row-source.ts';
import { update } from '../data/update.ts';
import type { ListSource } from '../lists/list-piece.ts';
import { holdTypedRow } from './held-row.ts';
import { writeBack } from './write-back.ts';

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
export function subset(rows: unknown, { key, where, orderBy }: SubsetOptions<never> = {}): ReadonlySignal {
  if (where != null && typeof where !== 'function') throw unexpected('a function for where', where);
  const parent = sourceOf(rows);
  const source: ListSource = {
    ...narrow(
      parent,
      where,
      cachedStage(() => orderOf(orderBy)),
    ),
    key: parent.listKey ?? key ?? parent.key,
    hold: holdTypedRow,
  };

  // If the array that was assigned has the right rows, the subset gives back that very array, as any signal would.
  let written: readonly unknown[] | undefined;
  const value = computed(() => {
    const shown = source.read().toArray();
    const candidate = written;
    written = undefined;
    const isRight = candidate?.length === shown.length && candidate.every((row, index) => row === shown[index]);
    return isRight ? candidate : shown.slice();
  });

  function assign(next: unknown): void {
    if (next === value.peek()) return;
    const all = untracked(() => writeBack(source, checkedRows(next)));
    written = next as unknown[];
    update([{ root: source.root, steps: [] }, () => all]);
  }
  return withSource(isWritable(rows) ? derivedSignal(() => value.value, assign) : value, source);
}
