import { untracked } from '@preact/signals-core';
import {
  type Binding,
  controlRecordOf,
  controlRecords,
  type Edit,
  forgetRecord,
  isHeld,
  restoreControls,
} from '@quoin/dom/controls';
import { elementsOf, matchKeys, type Piece } from '@quoin/dom/pieces';
import { focusedIn, isSignal, isWritable } from '@quoin/dom/support';
import { locate, partAt, peek, type Step, warnOfLostRow, withPartAt } from '../data/address.ts';
import { keyOfRow } from '../data/row-key.ts';
import type { Rows } from '../data/rows.ts';
import { update } from '../data/update.ts';
import { holdTyping } from '../forms/answers.ts';
import { showDataAfter } from '../forms/edits.ts';
import { EditedRow, type TrackedStep } from './edited-row.ts';
import type { ListPiece } from './list-piece.ts';
import { TICK, type TickedMark } from './marks.ts';
import { rekeyRow, type ShownRow, shownRowOf } from './shown-row.ts';

export interface PlainBinding extends Binding {
  /** The keys from a row to the field, at the last render. Only the index of a loop's item is a number. */
  keys: PropertyKey[];
}

export const areSame = (keys?: PropertyKey[], others?: PropertyKey[]): boolean =>
  keys === others || (keys?.length === others?.length && !!keys?.every((key, index) => key === others?.[index]));

/** An edit of one field of one row. The edit stays with its address, whichever control shows that field. */
export class RowEdit implements Edit {
  declare readonly list: ListPiece;
  declare readonly row: EditedRow;
  /** The steps from the row to the field. */
  declare readonly path: Step[];
  /** The keys that those stand for just now. There are none if the address leads nowhere. */
  declare keys: PropertyKey[] | undefined;
  /** The control that the user last acted on. */
  declare control: HTMLInputElement;
  declare value: unknown;
  saveCount = 0;
  /** All the edits of the list. */
  readonly #edits: Set<RowEdit>;
  /** What shows the row, as of the last render. */
  #piece: Piece | undefined;
  /** The controls that show `value` while it is being saved. */
  #controls: HTMLInputElement[] = [];
  /** A copy of the row with the edit applied, and the values entered. They identify the copy that the app may still write. */
  #draft: unknown;
  #entered: unknown[] = [];

  constructor(row: ShownRow, control: HTMLInputElement, keys: PropertyKey[], edits: Set<RowEdit>) {
    const others = [...edits].filter((other) => shownRowOf(other.control) === row);
    this.list = row.parent;
    this.row = others[0]?.row ?? new EditedRow(row);
    this.path = this.pathFrom(row.record, keys, others);
    this.keys = keys;
    this.control = control;
    this.#edits = edits;
    this.#piece = row;
    for (const other of edits) if (!other.saveCount && !isHeld(other.control)) other.#end();
    edits.add(this);
    this.#attach([control]);
  }

  /** The steps from a row to the field. `others` are the other edits of that row. */
  protected pathFrom(_record: unknown, keys: PropertyKey[], _others: RowEdit[]): Step[] {
    return keys;
  }

  #showsField(el: Element): boolean {
    const keys = (controlRecords.get(el)?.binding as PlainBinding | undefined)?.keys;
    return !!keys && areSame(keys, this.keys) && !!this.#piece && shownRowOf(el) === this.#piece;
  }

  group(): HTMLInputElement[] {
    return (this.#piece ? elementsOf(this.#piece) : [])
      .flatMap((el) => [el, ...el.querySelectorAll('*')] as HTMLInputElement[])
      .filter((el) => this.#showsField(el));
  }

  /** Finds the address in the data as it is now. */
  #relocate(rows?: Rows): void {
    const { row } = this;
    const isFound = row.find((step, array) => this.#follow(step, array, 0), rows);
    this.keys = isFound
      ? locate(row.record, this.path, (step, array, depth) => this.#follow(step as TrackedStep, array, depth + 1))
      : undefined;
    if (!this.keys) this.#entered = [];
    if (row.step) rekeyRow(shownRowOf(this.control), row.step.key);
  }

  /** Moves a step to its row, and gives the row's index. `depth` counts the keys from the list's row to the step's row. */
  #follow(step: TrackedStep, rows: readonly unknown[], depth: number): number {
    let index = step.findIn(rows);
    // `findIn` returns a different object only if no other row has the key, so no search for a double is needed.
    const isOnlyOne = index >= 0 && !Object.is(rows[index], step.record);
    const isKnown = rows === step.rows && index === step.index && !isOnlyOne;
    if (index < 0 && this.keys) index = this.findReplacement(step, rows, depth);
    if (index >= 0 && !isKnown) step.moveTo(rows, index, isOnlyOne);
    return index;
  }

  /** If an edit has changed its row's key, the index of the new row that has replaced the edited row; else -1. */
  protected findReplacement(step: TrackedStep, rows: readonly unknown[], depth: number): number {
    const { record, index } = step;
    const keys = this.keys as PropertyKey[];
    if (!this.#entered.length || isSignal(record)) return -1;
    const hasNewKey = keyOfRow(step.keyOption, partAt(this.#draft, keys.slice(0, depth))) !== step.key;
    if (!hasNewKey && !step.isDoubled) return -1;
    // The app may have changed the old array in place.
    const { sources } = matchKeys(step.rows.toSpliced(index, 1, record), rows as unknown[]);
    const newcomers = [...rows.keys()].filter((at) => sources[at] < 0);
    let found = newcomers.filter((at) => this.#entered.includes(partAt(rows[at], keys.slice(depth))));
    // The app may have tidied the value. But a row that is new to a list with no known root may only have been hidden.
    if (!found.length && this.saveCount && (depth || this.row.root)) found = newcomers;
    return found.length === 1 ? found[0] : rows.length === step.rows.length && found.includes(index) ? index : -1;
  }

  write(change: (data: unknown) => unknown): void {
    // An event may fire while an effect runs, which must not subscribe to what the edit reads.
    untracked(() => {
      this.#piece = shownRowOf(this.control) ?? this.#piece;
      const keys = this.#findField();
      if (keys) this.#change(keys, change);
      else if (DEV) warnOfLostRow();
    });
  }

  #change(keys: PropertyKey[], change: (data: unknown) => unknown): void {
    const piece = this.#piece;
    const { marks = {} } = this.list.listView.options;
    const mark = Object.hasOwn(marks, keys[0]) ? ((marks[keys[0] as string] ?? {}) as TickedMark) : undefined;
    const data = mark ? controlRecordOf(this.control).data : partAt(this.row.record, keys);
    const before = this.saveCount ? this.value : data;
    const value = change(before);
    if (Object.is(value, before)) return;
    this.#deliver(keys, value, mark);
    if (!mark) this.#leaveRecord(piece);
  }

  /** The keys from the row to the field. Where the root is not known, `onEdit` also hears of a row that has left the list. */
  #findField(): PropertyKey[] | undefined {
    this.#relocate();
    const { row, list } = this;
    return this.keys ?? (list.listView.options.onEdit && !row.root ? locate(row.record, this.path) : undefined);
  }

  /** Gives a new value to what takes it: a selection, `onEdit`, or the row's signal. */
  #deliver(keys: PropertyKey[], value: unknown, mark?: TickedMark): void {
    const { row, list } = this;
    if (mark?.[TICK]) mark[TICK](row.key, !!value);
    else if (list.listView.options.onEdit) this.#save(keys, value, !mark);
    else if (!mark && (row.root || isWritable(row.record))) update([row.addressOf(this.path), () => value]);
    else {
      const cause = `An edit of "${keys.join('.')}" cannot be written, as it is not a field of rows in a writable signal`;
      list.watcher.report(new TypeError(`${cause}${DEV ? '. Give the list an onEdit' : ''}`));
    }
  }

  /** Handlers have yet to run, and must get the edited record even if the edit has removed its row from the list. */
  #leaveRecord(piece: Piece | undefined): void {
    if (!piece || shownRowOf(this.control) || isSignal(piece.record)) return;
    this.#relocate();
    piece.record = this.#draft ?? this.row.record;
  }

  /** A copy of the row with a new value. `changes` has the whole outer field, so the copy includes the unsaved edits of that field. */
  #draftWith(keys: PropertyKey[], value: unknown): unknown {
    let draft = peek(this.row.record);
    for (const other of this.#edits) {
      if (other.saveCount && other.row === this.row && other.keys?.[0] === keys[0])
        draft = withPartAt(draft, other.keys ?? [], other.value);
    }
    return withPartAt(draft, keys, value);
  }

  /** Calls `onEdit`. The controls show the value until that has returned, and its promise has settled. */
  #save(keys: PropertyKey[], value: unknown, isData: boolean): void {
    this.#draft = this.#draftWith(keys, value);
    if (!this.saveCount++) this.#entered = [];
    if (isData) this.#entered.push(value);
    this.value = value;
    let result: unknown;
    try {
      result = this.#callOnEdit(keys.length ? { [keys[0]]: partAt(this.#draft, [keys[0]]) } : this.#draft);
    } finally {
      this.#settleAfter(result as Promise<unknown> | undefined);
    }
  }

  #callOnEdit(changes: unknown): unknown {
    const shown = controlRecordOf(this.control);
    const { data } = shown;
    const result = this.list.listView.options.onEdit?.(this.row.record, changes as object);
    // Inside a batch, the list has not seen the write yet.
    if (this.row.root) this.#relocate();
    // What `onEdit` writes before it returns shows at once.
    if (!Object.is(shown.data, data)) this.value = shown.data;
    return result;
  }

  #settleAfter(result: Promise<unknown> | undefined): void {
    const settle = (): void => {
      if (!--this.saveCount) for (const el of this.#controls) showDataAfter(el);
    };
    if (typeof result?.then !== 'function') {
      settle();
      return;
    }
    this.#attach(this.group());
    restoreControls(this.#controls);
    const settleLater = (): void => {
      const afterAnswer = holdTyping(this.control);
      settle();
      afterAnswer?.();
    };
    this.list.watcher.reportRejection(Promise.resolve(result).finally(settleLater));
  }

  /** Makes some controls the edit's own, and no others. */
  #attach(controls: HTMLInputElement[]): void {
    for (const el of this.#controls) if (controlRecordOf(el).edit === this) controlRecordOf(el).edit = undefined;
    for (const el of (this.#controls = controls)) controlRecordOf(el).edit = this;
  }

  /** A render may give the edit's control another record. The control then loses its typing, and `leave` takes the focus from it. */
  beforeRender(rows: Rows, leave = (): unknown => this.control.blur()): void {
    const { control } = this;
    // A control that the edit has left earlier may be in use by another edit.
    const isInUse = this.#controls.includes(control) && (isHeld(control) || focusedIn(control) === control);
    this.#relocate(rows);
    this.list.watcher.whenPlaced(() => {
      // Another edit of the row may have found the row's replacement meanwhile.
      if (!this.keys) this.#relocate(this.list.rows);
      const showsRecord = (row?: Piece): boolean => !!row && Object.is(row.record, this.row.record);
      this.#piece = [shownRowOf(control)].find(showsRecord) ?? this.list.children.find(showsRecord);
      if (this.saveCount || !this.#showsField(control)) this.#reattach(isInUse && control === this.control, leave);
    });
  }

  /** Gives the edit the controls that show its field after a render. */
  #reattach(isInUse: boolean, leave: () => unknown): void {
    const before = this.#controls;
    this.#attach(this.group());
    const hasLeft = isInUse && !this.#controls.includes(this.control);
    if (hasLeft) forgetRecord(this.control);
    // Controls that stay in the edit are left alone: between a click and its `input` event, a tick is the user's.
    const hasChanged = (el: HTMLInputElement): boolean => before.includes(el) !== this.#controls.includes(el);
    restoreControls([...before, ...this.#controls].filter(hasChanged).filter(shownRowOf));
    if (hasLeft) leave();
    if (!this.#controls[0] && !this.saveCount) this.#end();
  }

  #end(): void {
    this.#attach([]);
    this.#edits.delete(this);
  }
}
