import { matchKeys } from '@quoin/dom/pieces';
import { settings } from '@quoin/templates/formats';
import { bisect, renumber } from './arrays.ts';
import type { Rows } from './rows.ts';
import { byCode, type CompareText, compareKeys, type SortKey, sortKeyOf } from './sort-keys.ts';

export interface Column {
  /** -1 descends. */
  sign: number;
  read(row: unknown): SortKey;
  /** Warns of a field that no row has. */
  check?(rows: Rows): void;
}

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

type Compare<Item = number> = (a: Item, b: Item) => number;

/** Compares rows, or their indexes. `keyReaderOf` gives the function that reads what an item is sorted by in one column. */
function comparing<Item>(
  columns: Column[],
  keyReaderOf: (column: number) => (item: Item) => SortKey,
  compareText: CompareText,
  breakTie: Compare<Item>,
): Compare<Item> {
  return columns.reduceRight<Compare<Item>>((next, { sign }, column) => {
    const keyOf = keyReaderOf(column);
    return (a, b) => compareKeys(keyOf(a), keyOf(b), sign, compareText) || next(a, b);
  }, breakTie);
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

/** Sorts the indexes in `loose`, and merges them into `kept`. */
function place(kept: number[], loose: number[], values: SortKey[][], { columns, compareText }: SortOrder): number[] {
  // Text is read as a number or a time only once, and only for the rows that are compared.
  const readers = values.map((own) => {
    const keys: SortKey[] = new Array(own.length);
    return (index: number) => (keys[index] ??= sortKeyOf(own[index]));
  });
  const by = (text: CompareText): Compare =>
    comparing(
      columns,
      (column) => readers[column],
      text,
      (a, b) => a - b,
    );
  // A collator is slow. Sorting by character codes first gives nearly the same order, so the collator's sort has little to do.
  let hasText = false;
  loose.sort(
    by((a, b) => {
      hasText = true;
      return byCode(a, b);
    }),
  );
  if (hasText) loose.sort(by(compareText));
  return merge(kept, loose, by(compareText));
}

/** What `orderBy` says at one moment. */
export class SortOrder {
  declare readonly columns: Column[];
  declare readonly compareText: CompareText;
  /** A time with no offset is in this zone. */
  readonly #timeZone = settings().timeZone;
  /** Compares two rows. */
  declare readonly compare: Compare<unknown>;

  constructor(columns: Column[], compareText: CompareText) {
    this.columns = columns;
    this.compareText = compareText;
    this.compare = comparing(
      columns,
      (column) => (row) => sortKeyOf(columns[column].read(row)),
      compareText,
      () => 0,
    );
  }

  /** A stable sort. It reads every row, since one may have been changed in place, but places only those whose values differ from `last`. */
  sort(rows: readonly unknown[], last?: Sorted): Sorted {
    const values = this.columns.map((column) => readColumn(rows, column));
    const isSameOrder =
      last &&
      last.order.compareText === this.compareText &&
      last.order.#timeZone === this.#timeZone &&
      signsOf(last.order) === signsOf(this);
    const [kept, loose] = isSameOrder ? reuse(last, rows, values) : [[], [...rows.keys()]];
    return { rows, order: this, values, indexes: loose.length ? place(kept, loose, values, this) : kept };
  }
}
