import { unexpected } from '@quoin/dom/support';
import type { Address } from './address.ts';
import { keyOfRow, type RowKey } from './row-key.ts';
import type { Rows, StepMaker } from './rows.ts';

export function checkedRows(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw unexpected('an array of rows', value);
}

export class ArrayRows implements Rows {
  root: ArrayRows = this;
  /** The signal or function that gave the array. */
  declare readonly signal: unknown;
  declare protected array: readonly unknown[] | undefined;
  declare readonly isMissing: boolean;

  constructor(value?: unknown, signal?: unknown) {
    this.array = checkedRows(value ?? []);
    this.isMissing = value == null;
    this.signal = signal;
  }

  get length(): number {
    return this.toArray().length;
  }

  at(position: number): unknown {
    return this.toArray()[position];
  }

  toArray(): readonly unknown[] {
    return this.array as unknown[];
  }

  keys(by: RowKey): unknown[] {
    const array = this.toArray();
    const keys: unknown[] = new Array(array.length);
    for (let index = 0; index < keys.length; index++) keys[index] = keyOfRow(by, array[index]);
    return keys;
  }

  indexInRoot(position: number): number {
    return position;
  }

  addressAt(position: number, stepTo: StepMaker): Address {
    return { root: this.root.signal, steps: [stepTo(this.root.toArray(), this.indexInRoot(position))] };
  }
}
