import { locate, partAt, peek, type Step, warnOfLostRow, withPartAt } from '../addresses/address.ts';
import { keyedRowsOf, type RowSequence } from '../addresses/keyed-rows.ts';
import { keyOfRow } from '../addresses/row-key.ts';
import { RowStep } from '../addresses/row-step.ts';
import { wholeOf } from '../addresses/subsets.ts';
import { holdTyping } from '../controls/answers.ts';
import { showDataAfter } from '../controls/edits.ts';
import { type Binding, controlRecordOf, controlRecords, type Edit, isHeld } from '../controls/record.ts';
import { forgetRecord, restoreControls } from '../controls/state.ts';
import { matchKeys } from '../pieces/match-keys.ts';
import { elementsOf, type Piece } from '../pieces/piece.ts';
import { focusedIn } from '../support/tree.ts';
import { isSignal, isWritable } from '../support/values.ts';
import { type EditedList, rekeyRow, shownRowOf } from './edited-list.ts';
import { markWriterOf } from './mark-writers.ts';

export interface FieldBinding extends Binding {
  /** The keys from a row to the field, at the last render. Only the index of a loop's item is a number. */
  keys: PropertyKey[];
}

/** A step that remembers the array in which its row was last seen, so that an edit can tell which rows are new. */
export type TrackedStep = RowStep & { rows: readonly unknown[] };

export const areSame = (keys?: PropertyKey[], others?: PropertyKey[]): boolean =>
  JSON.stringify(keys) === JSON.stringify(others);

/** The signal that has all the rows of a list, if it is known and can be written. */
function rootSignalOf(list: EditedList): unknown {
  const { rows } = list.source;
  const whole = keyedRowsOf?.(rows)?.root.signal ?? wholeOf(rows)[0];
  return isWritable(whole) && whole;
}

/** The step to a row of a list. */
function stepTo(list: EditedList, { record, index: child }: Piece): TrackedStep {
  const { rows: source, options } = list.source;
  if (keyedRowsOf?.(source)) return Object.assign(new RowStep(options.key, [record], 0), { rows: [record] });
  const position = list.positionOf(child);
  // The app may have changed the array in place since the row was drawn.
  const rows = (list.records as unknown[]).toSpliced(position, 1, record);
  return Object.assign(new RowStep(options.key, rows, position), { rows, index: wholeOf(source, position)[1] });
}

/** An edit of one field of one row. The edit stays with its address, whichever control shows that field. */
export class RowEdit implements Edit {
  declare readonly list: EditedList;
  declare steps: [TrackedStep, ...Step[]];
  /** The keys from the row to the field just now. There are none if the address leads nowhere. */
  declare keys: PropertyKey[] | undefined;
  /** The control that the user last acted on. */
  declare control: HTMLInputElement;
  declare value: unknown;
  saveCount = 0;
  readonly #edits: Set<RowEdit>;
  #controls: HTMLInputElement[] = [];
  #root: unknown;
  /** A copy of the row with the edit applied, and the values entered. They identify the copy that the app may still write. */
  #draft: unknown;
  #entered: unknown[] = [];

  constructor(row: Piece, control: HTMLInputElement, keys: PropertyKey[]) {
    const list = (this.list = row.parent as EditedList);
    const edits = (this.#edits = (list.editor as { edits: Set<RowEdit> }).edits);
    const others = [...edits].filter((other) => shownRowOf(other.control) === row);
    // The edits of one row share its step, so that each follows the row when another replaces it.
    const step = others[0]?.steps[0] ?? stepTo(list, row);
    this.steps = [step, ...this.stepsFrom(row.record, keys, others)];
    this.keys = keys;
    this.control = control;
    this.#root = rootSignalOf(list);
    for (const other of edits) if (!other.saveCount && !isHeld(other.control)) other.#end();
    edits.add(this);
    this.#attach(row);
  }

  /** The steps from a row to the field. `others` are the other edits of that row. */
  protected stepsFrom(_record: unknown, keys: PropertyKey[], _others: RowEdit[]): Step[] {
    return keys;
  }

  group(): HTMLInputElement[] {
    return this.#controls;
  }

  /** Where the row is looked for: in the root, or in `records` if that is not known. A collection gives the row alone. */
  #rowsIn(records: RowSequence): unknown {
    return keyedRowsOf?.(this.#root)?.root.rowAlone(this.steps[0].record) ?? (this.#root || records);
  }

  /** Finds the address in the data as it is now. */
  #relocate(records: RowSequence): void {
    const [rowStep] = this.steps;
    const root = rootSignalOf(this.list);
    if (root !== this.#root) {
      // The list now shows another signal, in which the same key may belong to another record. Only the object itself may match.
      rowStep.isDoubled = true;
      this.#entered = [];
      this.#root = root;
    }
    this.keys = locate(this.#rowsIn(records), this.steps, (step, rows, depth) => {
      let index = step.findIn(rows);
      // `findIn` returns a different object only if no other row has the key, so no search for a double is needed.
      const isOnlyOne = index >= 0 && !Object.is(rows[index], step.record);
      const isKnown = rows === (step as TrackedStep).rows && index === step.index && !isOnlyOne;
      if (index < 0 && this.keys) index = this.findReplacement(step as TrackedStep, rows, depth);
      if (index >= 0 && !isKnown) step.moveTo(((step as TrackedStep).rows = rows), index, isOnlyOne);
      return index;
    })?.slice(1);
    if (!this.keys) this.#entered = [];
    rekeyRow(shownRowOf(this.control), rowStep.key);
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
    if (!found.length && this.saveCount && (depth || this.#root)) found = newcomers;
    return found.length === 1 ? found[0] : rows.length === step.rows.length && found.includes(index) ? index : -1;
  }

  write(change: (data: unknown) => unknown): void {
    this.list.untracked(() => this.#write(change));
  }

  #write(change: (data: unknown) => unknown): void {
    const { source, watcher } = this.list;
    const { onEdit, marks = {} } = source.options;
    const [step, ...steps] = this.steps;
    const records = source.records();
    this.#relocate(records);
    const { record } = step;
    // Where the root is not known, a row that has left the list may only be hidden.
    const keys = this.keys ?? (onEdit && !this.#root && locate(record, steps));
    if (!keys) {
      if (DEV) warnOfLostRow();
      return;
    }
    const [name] = keys;
    const isMark = Object.hasOwn(marks, name);
    const shown = controlRecordOf(this.control);
    const { data } = shown;
    const before = this.saveCount ? this.value : isMark ? data : partAt(record, keys);
    const value = change(before);
    if (Object.is(value, before)) return;
    const writeMark = markWriterOf && isMark && markWriterOf((marks as Record<PropertyKey, unknown>)[name]);
    if (writeMark) {
      writeMark(step.key, !!value);
      return;
    }
    if (!onEdit && (isMark || !(this.#root || isWritable(record)))) {
      watcher.report(
        new TypeError(
          `An edit of "${keys.join('.')}" cannot be written, as it is not a field of rows in a writable signal. Give the list an onEdit`,
        ),
      );
      return;
    }

    // `changes` has the whole outer field, so the draft must include any earlier edit of that field which is still being saved.
    let draft = peek(record);
    for (const other of this.#edits) {
      if (other.saveCount && other.steps[0] === step && other.keys?.[0] === name)
        draft = withPartAt(draft, other.keys ?? [], other.value);
    }
    this.#draft = draft = withPartAt(draft, keys, value);
    if (!this.saveCount++) this.#entered = [];
    if (!isMark) this.#entered.push(value);
    this.value = value;
    const row = shownRowOf(this.control);
    const settle = (): void => {
      if (!--this.saveCount) for (const el of this.#controls) showDataAfter(el);
    };
    const settleLater = (): void => {
      const afterAnswer = holdTyping(this.control);
      settle();
      afterAnswer?.();
    };
    let result: Promise<unknown> | undefined;
    try {
      if (onEdit) result = onEdit(record, (keys.length ? { [name]: partAt(draft, [name]) } : draft) as object) as never;
      else withPartAt(this.#rowsIn(records), [step.index], draft);
      // Inside a batch, the list has not seen the write yet.
      if (this.#root) this.#relocate(records);
      // What `onEdit` writes before it returns shows at once.
      if (!Object.is(shown.data, data)) this.value = shown.data;
    } finally {
      if (typeof result?.then !== 'function') settle();
      else watcher.reportRejection(Promise.resolve(result).finally(settleLater));
    }
    // The edit has removed its row from the list. Handlers have yet to run, and must get the edited record.
    if (row && !shownRowOf(this.control) && !isSignal(record) && !isMark) row.record = draft;
  }

  /** Makes the controls that show the field in a row the edit's own, and no others. */
  #attach(row?: Piece): void {
    for (const el of this.#controls) if (controlRecordOf(el).edit === this) controlRecordOf(el).edit = undefined;
    this.#controls = (row && this.keys ? elementsOf(row) : [])
      .flatMap((el) => [el, ...el.querySelectorAll('*')] as HTMLInputElement[])
      .filter(
        (el) => areSame((controlRecords.get(el)?.binding as FieldBinding)?.keys, this.keys) && shownRowOf(el) === row,
      );
    for (const el of this.#controls) controlRecordOf(el).edit = this;
  }

  /** A render may give the edit's control another record. The control then loses its typing, and `leave` takes the focus from it. */
  beforeRender(records: RowSequence, leave = (): unknown => this.control.blur()): void {
    const { list, control } = this;
    const isInUse = isHeld(control) || focusedIn(control) === control;
    this.#relocate(records);
    list.watcher.whenPlaced(() => {
      // Another edit of the row may have found the row's replacement meanwhile.
      if (!this.keys) this.#relocate(list.records);
      const before = this.#controls;
      const showsRecord = (row?: Piece): boolean => Object.is(row?.record, this.steps[0].record);
      this.#attach([shownRowOf(control)].find(showsRecord) ?? list.children.find(showsRecord));
      const hasLeft = isInUse && control === this.control && !this.#controls.includes(control);
      if (hasLeft) forgetRecord(control);
      // Controls that stay in the edit are left alone: between a click and its `input` event, a tick is the user's.
      const hasChanged = (el: HTMLInputElement): boolean => before.includes(el) !== this.#controls.includes(el);
      restoreControls([...before, ...this.#controls].filter(hasChanged).filter(shownRowOf));
      if (hasLeft) leave();
      if (!this.#controls[0] && !this.saveCount) this.#end();
    });
  }

  #end(): void {
    this.#attach();
    this.#edits.delete(this);
  }
}
