import type { RowOrder } from '@quoin/dom/addresses';
import { matchKeys } from '@quoin/dom/pieces';
import { bisect, renumber } from './arrays.ts';
import type { Column, SortOrder } from './order-by.ts';
import { byCode, type CompareText, compareKeys, type SortKey, sortKeyOf } from './sort-keys.ts';

export interface Sorted {
  rows: readonly unknown[];
  order: SortOrder;
  /** For each column, the value of each row. */
  values: SortKey[][];
  /** The indexes of the rows, in order. */
  indexes: number[];
}

const signsOf = ({ columns }: SortOrder): string => `${columns.map(({ sign }) => sign)}`;

const haveSameValues = (values: SortKey[], old: SortKey[]): boolean =>
  values.length === old.length && values.every((value, index) => value === old[index]);

/** Splits rows into those that keep an old row's place in the order, and those to sort. Equal values suffice, so a likely match is enough. */
function reuse(last: Sorted, rows: readonly unknown[], values: SortKey[][]): [kept: number[], loose: number[]] {
  if (values.every((column, at) => haveSameValues(column, last.values[at]))) return [last.indexes, []];
  const { sources } = matchKeys(last.rows as unknown[], rows as unknown[]);
  const heirs = new Int32Array(last.indexes.length).fill(-1);
  const loose: number[] = [];
  for (let index = 0, shift = 0, taken = -1; index < rows.length; index++) {
    const source = sources[index] < 0 ? index + shift : sources[index];
    let column = 0;
    while (column < values.length && values[column][index] === last.values[column][source]) column++;
    if (column === values.length && source > taken && source < heirs.length) {
      heirs[(taken = source)] = index;
      shift = source - index;
    } else loose.push(index);
  }
  return [renumber(last.indexes, heirs), loose];
}

function readColumn(rows: readonly unknown[], { read }: Column): SortKey[] {
  const values: SortKey[] = new Array(rows.length);
  for (let index = 0; index < rows.length; index++) values[index] = read(rows[index]);
  return values;
}

type Compare = (a: number, b: number) => number;

/** Compares rows by their indexes. Text is read as a number or a time only once, and only for the rows that are compared. */
function comparing({ columns }: SortOrder, values: SortKey[][], keys: SortKey[][], compareText: CompareText): Compare {
  return columns.reduceRight<Compare>(
    (next, { sign }, column) => {
      const [own, read] = [values[column], keys[column]];
      return (a, b) =>
        compareKeys((read[a] ??= sortKeyOf(own[a])), (read[b] ??= sortKeyOf(own[b])), sign, compareText) || next(a, b);
    },
    (a, b) => a - b,
  );
}

function merge(kept: number[], loose: number[], compare: Compare): number[] {
  const merged: number[] = new Array(kept.length + loose.length);
  let next = 0;
  for (let placed = 0; placed <= loose.length; placed++) {
    const index = loose[placed];
    const place = placed < loose.length ? bisect(next, kept.length, (at) => compare(kept[at], index) < 0) : kept.length;
    for (; next < place; next++) merged[next + placed] = kept[next];
    if (placed < loose.length) merged[next + placed] = index;
  }
  return merged;
}

/** A stable sort. It reads every row, since one may have been changed in place, but places only those whose values differ from `last`. */
export function sortRows(rows: readonly unknown[], order: SortOrder, last?: Sorted): Sorted {
  const values = order.columns.map((column) => readColumn(rows, column));
  const isSameOrder = last && last.order.compareText === order.compareText && signsOf(last.order) === signsOf(order);
  const [kept, loose] = isSameOrder ? reuse(last, rows, values) : [[], [...rows.keys()]];
  if (!loose.length) return { rows, order, values, indexes: kept };
  const keys = values.map((): SortKey[] => new Array(rows.length));
  const compare = comparing(order, values, keys, order.compareText);
  // A collator is slow. Sorting by character codes first gives nearly the same order, so the collator's sort has little to do.
  let hasText = false;
  loose.sort(
    comparing(order, values, keys, (a, b) => {
      hasText = true;
      return byCode(a, b);
    }),
  );
  if (hasText) loose.sort(compare);
  return { rows, order, values, indexes: merge(kept, loose, compare) };
}

/** A function of its own, since closures inside the sort would keep the sort's arrays alive. */
function rowByRow({ columns, compareText }: SortOrder): Omit<RowOrder, 'indexes'> {
  return {
    read: (row) => columns.map(({ read }) => read(row)),
    compare(a, b) {
      for (const { read, sign } of columns) {
        const result = compareKeys(sortKeyOf(read(a)), sortKeyOf(read(b)), sign, compareText);
        if (result) return result;
      }
      return 0;
    },
  };
}

/** Sorts the rows of a collection, which then places each changed row by itself. */
export function sortKeyedRows(rows: readonly unknown[], order: SortOrder): RowOrder {
  return { indexes: sortRows(rows, order).indexes, ...rowByRow(order) };
}
