import {
  boundFields,
  boundValue,
  type Editor,
  hold,
  listenForEdits,
  release,
  resetControls,
  type Store,
  showStateAfter,
} from '@quoin/dom/controls';
import { elementsOf, matchKeys, type Parent, type Piece } from '@quoin/dom/pieces';
import { current, isSignal, isWritable, partOf, rowOf, type Stop, unshadowed, withPart } from '@quoin/dom/support';
import { findSuccessor } from './successor.ts';

type Keys = (string | number)[];

/** A copy of `holder` in which the keys lead to `value`. A signal on the way is written, and so needs no copy around it. */
function changed(holder: unknown, keys: Keys, value: unknown): unknown {
  if (isSignal(holder)) {
    (holder as { value: unknown }).value = changed(holder.value, keys, value);
    return holder;
  }
  const [key, ...rest] = keys;
  return keys.length ? withPart(holder, key, changed(partOf(holder, key), rest, value)) : value;
}

/** What an editor needs of its list. */
export interface EditedList extends Parent {
  editor: Editor | undefined;
  /** All rows, shown or not. */
  readonly records: readonly unknown[];
  readonly source: {
    rows: unknown;
    options: { marks?: object; onEdit?(row: unknown, changes: object): unknown };
    records(): readonly unknown[];
    keyOf(record: unknown): unknown;
  };
  readonly watcher: {
    whenPlaced(task: () => unknown): void;
    report(error: unknown): void;
    reportRejection(result: unknown): void;
  };
  positionOf(index: number): number;
  /** An event may fire while an effect runs, which must not follow what the edit reads. */
  untracked<Result>(task: () => Result): Result;
}

/** An edit for which `onEdit` has given promises that have not all settled. */
interface Pending {
  control: Element;
  keys: Keys;
  value: unknown;
  count: number;
}

function bindingOf(control: Element): [isLazy: boolean, ...keys: Keys] {
  return JSON.parse(boundFields.get(control) ?? '[]');
}

const isBoundTo = (control: Element, keys: Keys): boolean =>
  !!boundFields.get(control) && `${bindingOf(control).slice(1)}` === `${keys}`;

/** Hears the edits of all the controls that a list's template binds to plain fields. */
export class RowEditor implements Editor {
  readonly #list: EditedList;
  readonly #stopListening: Stop;
  #root: Node | undefined;
  /** For each control whose edit gives its row another key, the edited row. */
  readonly #rekeying = new Map<Element, unknown>();
  readonly #pending = new Set<Pending>();

  constructor(list: EditedList) {
    const { container } = list.host;
    this.#list = list;
    this.#stopListening = listenForEdits(container);
    list.watcher.whenPlaced(() => (this.#root = container.getRootNode()).addEventListener('reset', this, true));
  }

  /** A row has no default for a form's reset to go back to. That happens after its event. */
  handleEvent(event: Event): void {
    const form = event.target as HTMLFormElement;
    setTimeout(() => event.defaultPrevented || resetControls([...(unshadowed(form).elements ?? [])]));
  }

  #rowOf(control: Element): Piece | undefined {
    const row = rowOf(control) as Piece | undefined;
    return row && this.#isShown(row) ? row : undefined;
  }

  #pendingIn(row: Piece): Pending[] {
    return [...this.#pending].filter(({ control }) => this.#rowOf(control) === row);
  }

  storeOf(control: Element): Store | undefined {
    const row = this.#rowOf(control);
    if (!row) return undefined;
    const [isLazy, ...keys] = bindingOf(control);
    const pending = (): Pending | undefined => this.#pendingIn(row).find((each) => isBoundTo(each.control, keys));
    const group = (): HTMLInputElement[] =>
      elementsOf(row)
        .flatMap((el) => [el, ...el.querySelectorAll('*')] as HTMLInputElement[])
        .filter((el) => isBoundTo(el, keys) && rowOf(el) === row);
    return {
      isLazy,
      group,
      read: () => (pending() ?? { value: boundValue(control) }).value,
      write: (value) => {
        const edit = pending() ?? { control, keys, value, count: 0 };
        const controls = group();
        const before = boundValue(control);
        // What `onEdit` writes before it returns shows at once.
        for (const each of controls) release(each, 'pending');
        try {
          const result = this.#list.untracked(() => this.#edit(row, control, keys, value)) as
            | PromiseLike<unknown>
            | undefined;
          edit.value = Object.is(boundValue(control), before) ? value : boundValue(control);
          if (typeof result?.then === 'function') this.#waitFor(result, edit, controls);
        } finally {
          if (edit.count) for (const each of controls) hold(each, 'pending');
        }
      },
    };
  }

  #waitFor(result: PromiseLike<unknown>, edit: Pending, controls: HTMLInputElement[]): void {
    edit.count++;
    this.#pending.add(edit);
    const settle = (): void => {
      if (--edit.count) return;
      this.#pending.delete(edit);
      for (const each of controls) release(each, 'pending');
      for (const each of controls) showStateAfter(each);
    };
    this.#list.watcher.reportRejection(Promise.resolve(result).finally(settle));
  }

  #edit(row: Piece, control: Element, keys: Keys, value: unknown): unknown {
    const { source, watcher } = this.#list;
    const { record } = row;
    const { onEdit, marks = {} } = source.options;
    const [name] = keys;
    const target = isSignal(record) ? record : source.rows;
    if (!onEdit && (!isWritable(target) || Object.hasOwn(marks, name))) {
      return watcher.report(
        new TypeError(
          `An edit of "${keys.join('.')}" cannot be written, as it is not a field of rows in a writable signal. Give the list an onEdit`,
        ),
      );
    }
    const data = current(record);
    // `changes` has the whole outer field, and must not take back an earlier edit in it that is still on its way.
    const earlier = this.#pendingIn(row).filter((each) => each.keys[0] === name);
    const edited = [...earlier, { keys, value }].reduce((made, each) => changed(made, each.keys, each.value), data);
    for (const each of this.#rekeying.keys()) if (!this.#isPending(each)) this.#rekeying.delete(each);
    if (!isSignal(record) && !Object.is(source.keyOf(edited), source.keyOf(record)))
      this.#rekeying.set(control, edited);
    let result: unknown;
    if (onEdit) result = onEdit(record, (keys.length ? { [name]: partOf(edited, name) } : edited) as object);
    else if (edited !== data)
      (target as { value: unknown }).value = isSignal(record) ? edited : this.#replacing(row, edited);
    // Handlers have yet to hear of a row that its edit has removed.
    if (!isSignal(record) && row.record === record && !Object.hasOwn(marks, name) && !this.#isShown(row))
      row.record = edited;
    return result;
  }

  #isShown(row: Piece): boolean {
    return !!this.#list.editor && this.#list.children[row.index] === row;
  }

  #isPending(control: Element): boolean {
    return [...this.#pending].some((each) => each.control === control);
  }

  #replacing({ record, index }: Piece, edited: unknown): unknown[] {
    const records = this.#list.source.records();
    // Inside a batch, the array may be newer than the page.
    const shownAt = this.#list.positionOf(index);
    const position = Object.is(records[shownAt], record) ? shownAt : records.indexOf(record);
    return records.map((each, at) => (at === position ? edited : each));
  }

  /**
   * Before `records` are shown, gives each edited row the key of its successor, so that the row keeps its nodes.
   * The new keys are added to `changedKeys`, since they may have other marks.
   */
  rekeyRows(records: readonly unknown[], shownKeys: unknown[], changedKeys: Set<unknown>): void {
    const list = this.#list;
    const keysOf = (all: readonly unknown[]): unknown[] => all.map((record) => list.source.keyOf(record));
    for (const [control, edited] of this.#rekeying) {
      const row = this.#rowOf(control);
      if (!row) {
        this.#rekeying.delete(control);
        continue;
      }
      const position = list.positionOf(row.index);
      const oldKeys = keysOf(list.records);
      // The app may have changed the old array in place.
      oldKeys[position] = shownKeys[row.index];
      const { sources, leaving } = matchKeys(oldKeys, keysOf(records));
      if (!leaving.includes(position)) continue;
      const newcomers = [...sources.keys()].filter((index) => sources[index] < 0);
      const successor = findSuccessor(edited, position, records, newcomers);
      if (!this.#isPending(control)) this.#rekeying.delete(control);
      if (successor >= 0) changedKeys.add((shownKeys[row.index] = row.key = list.source.keyOf(records[successor])));
    }
  }

  end(): void {
    this.#stopListening();
    this.#root?.removeEventListener('reset', this, true);
  }
}
