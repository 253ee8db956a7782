import { untracked } from '@preact/signals-core';
import { isSignal, isWritable } from '@quoin/dom/support';
import { type Address, locate, peek, type Step } from '../data/address.ts';
import { keyOfRow } from '../data/row-key.ts';
import type { RowSource } from '../data/row-source.ts';
import { RowStep } from '../data/row-step.ts';
import type { Rows } from '../data/rows.ts';
import type { ListPiece } from './list-piece.ts';
import type { ShownRow } from './shown-row.ts';

/** A step that remembers the array in which its row was last seen, so that an edit can tell which rows are new. */
export class TrackedStep extends RowStep {
  declare rows: readonly unknown[];

  override moveTo(rows: readonly unknown[], index: number, isOnlyOne?: boolean): void {
    super.moveTo((this.rows = rows), index, isOnlyOne);
  }
}

/** Gives the index of a step's row in an array, or -1. */
export type FindRow = (step: TrackedStep, rows: readonly unknown[]) => number;

/** The record that the user has acted on, wherever it stands. The edits of one row share this, so that each follows the others' copies. */
export class EditedRow {
  /** As it was last seen. */
  declare record: unknown;
  /** The signal that has all the rows, if that can be written. Otherwise a row that has left the list may only be hidden. */
  declare root: unknown;
  readonly #list: ListPiece;
  #source: RowSource;
  /** There is none once the list shows another signal, which lacks the record. */
  #address: Address | undefined;

  constructor({ parent: list, record, index }: ShownRow) {
    this.#list = list;
    this.#source = list.source;
    this.record = record;
    this.root = isWritable(list.source.root) && list.source.root;
    this.#takeAddress(list.rows, list.positionOf(index));
  }

  get key(): unknown {
    return keyOfRow(this.#list.keyOption, this.record);
  }

  /** The step through which the row is found, unless its source finds it. */
  get step(): TrackedStep | undefined {
    return this.#address?.steps[0] as TrackedStep | undefined;
  }

  #takeAddress(rows: Rows, position: number): void {
    // The app may have changed the array in place since the row was drawn.
    const stepTo = (array: readonly unknown[], index: number): RowStep =>
      new TrackedStep(this.#list.keyOption, array.toSpliced(index, 1, this.record), index);
    this.#address = position < 0 ? undefined : rows.addressAt(position, stepTo);
  }

  /** In another signal, the same key may belong to another record. Only the object itself may match. */
  #followSource(read: () => Rows): void {
    const { root } = this;
    this.#source = this.#list.source;
    this.root = isWritable(this.#source.root) && this.#source.root;
    if (root === this.root) return;
    const all = read().root;
    this.#takeAddress(all, Object(this.record) === this.record ? all.toArray().indexOf(this.record) : -1);
  }

  /** Brings `record` up to date, and says whether it is still there. Pass the list's next `rows`, if those have been read. */
  find(findRow: FindRow, rows?: Rows): boolean {
    const read = (): Rows => rows ?? untracked(this.#source.read);
    if (this.#source !== this.#list.source) this.#followSource(read);
    const address = this.#address;
    const holder = this.root ? address?.root : read().root.toArray();
    const keys = address && locate(holder, address.steps, findRow as never);
    const record = this.step ? this.step.record : peek(holder);
    const isFound = !!keys && !!(this.step ?? record);
    if (isFound) this.record = record;
    return isFound;
  }

  /** The address of a part of the record that has just been found. */
  addressOf(path: Step[]): Address {
    const { root, steps } = isSignal(this.record) ? { root: this.record, steps: [] } : (this.#address as Address);
    return { root, steps: [...steps, ...path] };
  }
}
