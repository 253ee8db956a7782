import type { ReadonlySignal, Signal } from '@preact/signals-core';
import { type Live, unexpected } from '@quoin/dom/support';
import { cachedStage } from '../data/array-stages.ts';
import { narrow } from '../data/narrow.ts';
import { type Hint, type OrderBy, orderOf } from '../data/order-by.ts';
import { sourceOf } from '../data/row-source.ts';
import { subsetSignal } from './subset-signal.ts';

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
  const order = cachedStage(() => orderOf(orderBy));
  return subsetSignal({ ...narrow(parent, where, order), key: parent.listKey ?? key ?? parent.key });
}
