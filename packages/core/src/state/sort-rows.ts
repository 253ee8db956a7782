import type { RowOrder } from '@quoin/dom/addresses';
import { matchKeys } from '@quoin/dom/pieces';
import { bisect } from './bisect.ts';
import type { Order } from './order-by.ts';
import { byCode, type CompareText, compareKeys, type SortKey, sortKeyOf } from './sort-keys.ts';

export interface Sorted {
  rows: readonly unknown[];
  order: Order;
  /** For each column, the value of each row. */
  values: SortKey[][];
  /** The indexes of the rows, in order. */
  indexes: number[];
}

const signsOf = ({ columns }: Order): string => `${columns.map(({ sign }) => sign)}`;

/** Divides the indexes of the rows into those that `last` has put in order, and those that must be placed. */
function reuse(last: Sorted, rows: readonly unknown[], values: SortKey[][]): [kept: number[], loose: number[]] {
  // The match only has to be likely: any row with the same values may take an old row's place, if their indexes keep their order.
  const { sources } = matchKeys(last.rows as unknown[], rows as unknown[]);
  const heirs = new Int32Array(last.indexes.length).fill(-1);
  const loose: number[] = [];
  for (let index = 0, shift = 0, taken = -1; index < rows.length; index++) {
    const source = sources[index] < 0 ? index + shift : sources[index];
    let isSame = source > taken && source < heirs.length;
    for (let column = 0; isSame && column < values.length; column++)
      isSame = values[column][index] === last.values[column][source];
    if (isSame) {
      heirs[(taken = source)] = index;
      shift = source - index;
    } else loose.push(index);
  }
  return [last.indexes.map((source) => heirs[source]).filter((index) => index >= 0), loose];
}

/** A stable sort. It reads every row, since one may have been changed in place, but places only those whose values differ from `last`. */
export function sortRows(rows: readonly unknown[], order: Order, last?: Sorted): Sorted {
  const { columns, compareText } = order;
  const values = columns.map(({ read }) => rows.map(read));
  const keys = columns.map((): SortKey[] => new Array(rows.length));
  const keyAt = (column: number, index: number): SortKey => (keys[column][index] ??= sortKeyOf(values[column][index]));
  const comparing = (compare: CompareText) => (a: number, b: number) => {
    let result = 0;
    for (let column = 0; !result && column < columns.length; column++)
      result = compareKeys(keyAt(column, a), keyAt(column, b), columns[column].sign, compare);
    return result || a - b;
  };
  const compare = comparing(compareText);
  const isSameOrder = last && last.order.compareText === compareText && signsOf(last.order) === signsOf(order);
  const [kept, loose] = isSameOrder ? reuse(last, rows, values) : [[], [...rows.keys()]];
  // A collator is slow. The order of character codes is nearly its own, which leaves it little to do.
  loose.sort(comparing(byCode)).sort(compare);
  const indexes: number[] = [];
  let next = 0;
  for (const index of loose) {
    const place = bisect(next, kept.length, (at) => compare(kept[at], index) < 0);
    while (next < place) indexes.push(kept[next++]);
    indexes.push(index);
  }
  return { rows, order, values, indexes: indexes.concat(kept.slice(next)) };
}

/** Made apart from the sort, whose arrays the closures would keep alive. */
function rowByRow({ columns, compareText }: Order): Omit<RowOrder, 'indexes'> {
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
export function sortKeyedRows(rows: readonly unknown[], order: Order): RowOrder {
  return { indexes: sortRows(rows, order).indexes, ...rowByRow(order) };
}
