import { arrayOf, keyedRowsOf, type RowSequence } from '@quoin/dom/addresses';
import type { Entry, SortedRows } from '../collection/sorted-rows.ts';

/** Up to so many rows of a collection are looked up one by one. */
const FEW = 100;

/** Whether rows are a collection's own, and can find a key with no search. Under another key, they are an array. */
const isKeyed = (rows: RowSequence): boolean => !!keyedRowsOf && !!rows.toArray;

/** The rows that a selection picks from, at one moment. */
export class ShownRows {
  declare readonly rows: RowSequence;
  declare readonly keyOf: (row: unknown) => unknown;
  /** All the rows of the collection that `rows` come from, if they come from a collection. */
  declare readonly all: SortedRows | undefined;

  constructor(rows: RowSequence, keyOf: (row: unknown) => unknown, all?: SortedRows) {
    Object.assign(this, { rows, keyOf, all });
  }

  /** The key at a position, or `null` if no row stands there. */
  keyAt(position: number): unknown {
    return position >= 0 && position < this.rows.length ? this.keyOf(this.rows.at(position)) : null;
  }

  /** Where the row with a key stands, or -1. An array is searched outwards from `near`. */
  positionOf(key: unknown, near = 0): number {
    if (key == null) return -1;
    if (isKeyed(this.rows)) return (this.rows as SortedRows).positionOf(key);
    for (let step = 0; step <= near || near + step < this.rows.length; step++) {
      if (this.keyAt(near + step) === key) return near + step;
      if (this.keyAt(near - step) === key) return near - step;
    }
    return -1;
  }

  /** The rows that have some keys, in order. */
  withKeys(keys: ReadonlySet<unknown>, near?: number): unknown[] {
    if (keys.size > (isKeyed(this.rows) ? FEW : 1))
      return arrayOf(this.rows).filter((row) => keys.has(this.keyOf(row)));
    return [...keys]
      .map((key) => this.positionOf(key, near))
      .filter((position) => position >= 0)
      .sort((a, b) => a - b)
      .map((position) => this.rows.at(position));
  }

  /**
   * For the key of each row that has changed since some earlier rows, the key that it has now. There is nothing if that is not
   * known, as for an array.
   */
  changesSince(earlier: ShownRows): Map<unknown, unknown> | undefined {
    const { all } = this;
    if (!keyedRowsOf || !all || all.lineage !== earlier.all?.lineage) return undefined;
    const keyOf = (entry: Entry | undefined): unknown => entry && this.keyOf(entry.row);
    return new Map(all.changesSince(earlier.all).map(([before, after]) => [keyOf(before), keyOf(after ?? before)]));
  }

  /** True if `where` and `orderBy` are as they were for `earlier`, so that only a changed row can have left. */
  keepsRowsOf(earlier: ShownRows): boolean {
    return isKeyed(this.rows) && (this.rows as SortedRows).lineage === (earlier.rows as SortedRows).lineage;
  }
}
