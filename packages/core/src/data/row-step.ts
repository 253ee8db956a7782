import { keyOfRow, type RowKey } from './row-key.ts';

/** The step of an address that leads from an array to one row, wherever that row stands. */
export class RowStep {
  declare readonly keyOption: RowKey;
  declare record: unknown;
  declare key: unknown;
  /** Where the row was last seen. The index counts only while the very same record is still there. */
  declare index: number;
  /** Whether another row had the same key then. */
  declare isDoubled: boolean;

  constructor(keyOption: RowKey, rows: readonly unknown[], index: number) {
    this.keyOption = keyOption;
    this.moveTo(rows, index);
  }

  /** Makes the step stand for the row at `index`. `isOnlyOne` saves the search for another row with its key. */
  moveTo(rows: readonly unknown[], index: number, isOnlyOne?: boolean): void {
    this.record = rows[index];
    this.key = keyOfRow(this.keyOption, this.record);
    this.index = index;
    this.isDoubled = !isOnlyOne && this.indexesIn(rows).length > 1;
  }

  /** The indexes of all rows that have the step's key. */
  protected indexesIn(rows: readonly unknown[]): number[] {
    const indexes: number[] = [];
    for (let index = 0; index < rows.length; index++) {
      if (Object.is(keyOfRow(this.keyOption, rows[index]), this.key)) indexes.push(index);
    }
    return indexes;
  }

  /** Where the row stands in an array, or -1 if it is gone or in doubt. */
  findIn(rows: readonly unknown[]): number {
    const { record, index } = this;
    if (Object.is(rows[index], record)) return index;
    const indexes = this.indexesIn(rows);
    if (indexes.length === 1 && !this.isDoubled) return indexes[0];
    return Object(record) === record ? rows.indexOf(record) : -1;
  }
}
