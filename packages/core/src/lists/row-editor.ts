import { type Signal, untracked } from '@preact/signals-core';
import { boundFields, boundValue, restoreControl, showControls } from '@quoin/dom/controls';
import { current, isSignal, rowOf, runOwned, unshadowed } from '@quoin/dom/support';
import { EDIT_EVENTS, takeEdit } from '../controls/edits.ts';
import { matchKeys } from '../render/match-keys.ts';
import type { Piece } from '../render/piece.ts';
import { isWritable, partOf, withPart } from '../state/changes.ts';
import type { ListPiece } from './list-piece.ts';
import { findSuccessor } from './successor.ts';

type Keys = (string | number)[];

/** A copy of `holder` in which the keys lead to `value`. A signal on the way is written, and so needs no copy around it. */
function changed(holder: unknown, keys: Keys, value: unknown): unknown {
  if (isSignal(holder)) {
    (holder as Signal).value = changed(holder.value, keys, value);
    return holder;
  }
  const [key, ...rest] = keys;
  return keys.length ? withPart(holder, key, changed(partOf(holder, key), rest, value)) : value;
}

/** Hears the edits of all the controls that a list's template binds to plain fields. */
export class RowEditor {
  readonly #list: ListPiece;
  readonly #container: Node;
  #root: Node | undefined;
  /** The latest edit, if it gives its row another key. */
  #rekeying: { control: Element; edited: unknown } | undefined;

  constructor(list: ListPiece) {
    this.#list = list;
    this.#container = list.host.container;
    // In the capture phase, so that handlers find the data already written.
    for (const type of EDIT_EVENTS) this.#container.addEventListener(type, this, true);
    list.watcher.whenPlaced(() => (this.#root = this.#container.getRootNode()).addEventListener('reset', this, true));
  }

  handleEvent(event: Event): void {
    if (event.type === 'reset') {
      // A row has no default to go back to. The reset happens after its event.
      const controls = [...(unshadowed(event.target as HTMLFormElement).elements ?? [])];
      setTimeout(() => {
        controls.forEach(restoreControl);
        showControls();
      });
      return;
    }
    const path = event.composedPath() as Element[];
    const control = path.find((each) => boundFields.get(each));
    const row = control && this.#rowOf(control);
    if (!row) return;
    const write = (value: unknown): void => this.#edit(row, control, value);
    // An event may fire during a render, which must not own or track what the edit does.
    untracked(() => runOwned(undefined, () => takeEdit(event, control, { read: () => boundValue(control), write })));
  }

  #rowOf(control: Element): Piece | undefined {
    const row = rowOf(control) as Piece | undefined;
    return row && this.#list.children[row.index] === row ? row : undefined;
  }

  #edit(row: Piece, control: Element, value: unknown): void {
    const { source, watcher } = this.#list;
    const { record } = row;
    const { onEdit, marks = {} } = source.options;
    const keys: Keys = JSON.parse(boundFields.get(control) as string);
    const [name] = keys;
    const target = isSignal(record) ? record : source.rows;
    if (!onEdit && (!isWritable(target) || Object.hasOwn(marks, name))) {
      watcher.attempt(() => {
        throw new TypeError(
          `An edit of "${keys.join('.')}" cannot be written, as it is not a field of rows in a writable signal. Give the list an onEdit`,
        );
      });
      return;
    }
    const data = current(record);
    const edited = changed(data, keys, value);
    const keepsKey = isSignal(record) || Object.is(source.keyOf(edited), source.keyOf(record));
    this.#rekeying = keepsKey ? undefined : { control, edited };
    if (onEdit) onEdit(record, (keys.length ? { [name]: partOf(edited, name) } : edited) as object);
    else if (edited !== data) (target as Signal).value = isSignal(record) ? edited : this.#replacing(row, edited);
  }

  #replacing({ record, index }: Piece, edited: unknown): unknown[] {
    const records = this.#list.source.records();
    // Inside a batch, the array may be newer than the page.
    const shownAt = this.#list.positionOf(index);
    const position = Object.is(records[shownAt], record) ? shownAt : records.indexOf(record);
    return records.map((each, at) => (at === position ? edited : each));
  }

  /** Before `records` are shown, gives an edited row the key of its successor, so that it keeps its nodes. */
  follow(records: readonly unknown[], shownKeys: unknown[]): void {
    const list = this.#list;
    const row = this.#rekeying && this.#rowOf(this.#rekeying.control);
    if (!row) return;
    const keysOf = (all: readonly unknown[]): unknown[] => all.map((record) => list.source.keyOf(record));
    const position = list.positionOf(row.index);
    const oldKeys = keysOf(list.records);
    // The app may have changed the old array in place.
    oldKeys[position] = shownKeys[row.index];
    const { sources, leaving } = matchKeys(oldKeys, keysOf(records));
    if (!leaving.includes(position)) return;
    const newcomers = [...sources.keys()].filter((index) => sources[index] < 0);
    const successor = findSuccessor(this.#rekeying?.edited, position, records, newcomers);
    this.#rekeying = undefined;
    if (successor >= 0) shownKeys[row.index] = row.key = list.source.keyOf(records[successor]);
  }

  end(): void {
    for (const type of EDIT_EVENTS) this.#container.removeEventListener(type, this, true);
    this.#root?.removeEventListener('reset', this, true);
  }
}
