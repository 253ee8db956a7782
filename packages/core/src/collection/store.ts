import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { entryOf, toText, unexpected } from '@quoin/dom/support';
import { checkedRows } from '../data/array-rows.ts';
import { withPart } from '../data/parts.ts';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import { holdWeakly, type WeakCache } from '../data/weak-cache.ts';
import { Renames } from './renames.ts';
import { type Entry, type EntryChange, type Origin, SortedRows } from './sorted-rows.ts';

const byRank = (a: Entry, b: Entry): number => a.rank - b.rank;

export function sharedKey(key: unknown): Error {
  return new Error(`Two rows of a collection would share the key ${toText(key)}`);
}

/** An object would match only itself, and NaN nothing, so a later row or call would never find the row. */
export function checkedKey(key: unknown): unknown {
  if (Object(key) === key || Number.isNaN(key)) throw unexpected('a string or a number as a key', key);
  return key;
}

const MADE_KEY_PREFIX = 'quoin-new-';
let madeKeyCount = 0;

/** Whether a key is one that `add` has made, which no server is to hear of. */
export const isMadeKey = (key: unknown): boolean => typeof key === 'string' && key.startsWith(MADE_KEY_PREFIX);

export interface StoreListener {
  /** Hears that a row has taken another key. */
  onRekey(oldKey: unknown, key: unknown): void;
  /** Hears that the user has edited a row, or that anyone has removed it. */
  onTouch?(key: unknown): void;
}

/** The rows that a collection shows, by key and in order. Write to the store only inside a batch. */
export class Store implements Origin {
  declare readonly keyOption: RowKey;
  entries: Map<unknown, Entry> = new Map();
  /** Whether the latest load was of `null`. */
  isMissing = false;
  readonly renames: Renames = new Renames();
  declare signalOf: (key: unknown) => Signal;
  readonly listeners: Set<StoreListener> = new Set();
  #nextRank = 0;
  readonly #version = signal({});
  /** A signal for each row that `get` has been asked for. */
  readonly #cells = new Map<unknown, Signal>();
  /** The same for each absent key. Nothing else would ever delete these, so they are held weakly. */
  readonly #awaited: WeakCache<unknown, Signal> = new Map();
  /** It never changes. It keeps alive an effect that reads only absent keys, and so the signals of those keys. */
  readonly #anchor = signal();
  #sorted: SortedRows | undefined;
  /** The changes that are not in `#sorted` yet, by rank. */
  readonly #changes = new Map<number, EntryChange>();

  readonly rows: ReadonlySignal<SortedRows> = computed(() => {
    this.#version.value;
    const { entries } = this;
    this.#sorted =
      this.#sorted?.changedBy([...this.#changes.values()]) ??
      SortedRows.of([...entries.values()].sort(byRank), { entries, compare: byRank, origin: this });
    this.#changes.clear();
    return this.#sorted;
  });

  constructor(keyOption: RowKey) {
    this.keyOption = keyOption;
  }

  keyOf(row: unknown): unknown {
    const key = row && keyOfRow(this.keyOption, row);
    if (key !== row) return checkedKey(key);
    const name = typeof this.keyOption === 'function' ? 'a key' : `the key "${toText(this.keyOption)}"`;
    throw unexpected(`a row with ${name} for a collection`, row);
  }

  hasKey(row: unknown): boolean {
    try {
      return this.keyOf(row) !== undefined;
    } catch {
      return false;
    }
  }

  /** A row that has a key, which is made if need be. Only a key that is a field can be made. */
  keyed(row: object): object {
    const { keyOption } = this;
    if (typeof keyOption === 'function' || keyOfRow(keyOption, row) !== row) return row;
    let key: string;
    // Rows with no server keep their keys, and may have been stored.
    do key = MADE_KEY_PREFIX + ++madeKeyCount;
    while (this.entries.has(key));
    return withPart(row, keyOption as PropertyKey, key) as object;
  }

  withoutKey(row: object): object {
    const copy = withPart(row, this.keyOption as PropertyKey, undefined) as object;
    Reflect.deleteProperty(copy, this.keyOption as PropertyKey);
    return copy;
  }

  newRank(): number {
    return this.#nextRank++;
  }

  /** Entries for some rows, by key. Throws unless each row has a key of its own. */
  index(rows: unknown): Map<unknown, Entry> {
    const entries = new Map<unknown, Entry>();
    for (const row of checkedRows(rows)) {
      const key = this.keyOf(row);
      if (entries.size === entries.set(key, { key, row, rank: this.newRank() }).size) throw sharedKey(key);
    }
    return entries;
  }

  /** The row with a key, with no subscription. */
  peek(key: unknown): unknown {
    return this.entries.get(key)?.row;
  }

  get(key: unknown): unknown {
    if (this.entries.has(key)) return entryOf(this.#cells, key, () => signal(this.peek(key))).value;
    this.#anchor.value;
    return (this.#awaited.get(key)?.deref() ?? holdWeakly(this.#awaited, key, signal())).value;
  }

  /** A signal is dropped when its row comes or goes, and its readers then ask for another. */
  #notify(key: unknown): void {
    const row = this.peek(key);
    const cell = this.#cells.get(key) ?? this.#awaited.get(key)?.deref();
    if (cell) cell.value = row;
    (row ? this.#awaited : this.#cells).delete(key);
  }

  #note(rank: number, before: Entry | undefined, after: Entry | undefined): void {
    const change = entryOf(this.#changes, rank, (): EntryChange => [before, undefined]);
    change[1] = after;
    if (!change[0] && !after) this.#changes.delete(rank);
    this.#version.value = {};
  }

  #drop(entry: Entry | undefined): void {
    if (!entry) return;
    this.entries.delete(entry.key);
    this.#note(entry.rank, entry, undefined);
  }

  /** Puts `row` in the place of the row that has `oldKey`, and drops any other row with the new key. With no `row`, only removes. */
  put(oldKey: unknown, row: unknown, rank?: number, key: unknown = row ? this.keyOf(row) : oldKey): void {
    const before = this.entries.get(oldKey);
    if (key !== oldKey || !row) this.#drop(before);
    if (key !== oldKey) this.#drop(this.entries.get(key));
    if (row) {
      const after = { key, row, rank: before?.rank ?? rank ?? this.newRank() };
      this.entries.set(key, after);
      this.#note(after.rank, before, after);
      if (before && key !== oldKey) this.renames.note(before, after);
    }
    if (key !== oldKey) for (const { onRekey } of this.listeners) onRekey(oldKey, key);
    this.#notify(oldKey);
    this.#notify(key);
  }

  noteTouch(key: unknown): void {
    for (const { onTouch } of this.listeners) onTouch?.(key);
  }

  replaceAll(entries: Map<unknown, Entry>): void {
    this.entries = entries;
    this.#sorted = undefined;
    this.#changes.clear();
    this.#version.value = {};
    for (const key of [...this.#cells.keys(), ...this.#awaited.keys()]) this.#notify(key);
  }

  /** Puts the rows with these keys in this order, by swapping their ranks among them. */
  reorder(keys: unknown[]): void {
    const entries = keys.flatMap((key) => this.entries.get(key) ?? []);
    const ranks = entries.toSorted(byRank).map(({ rank }) => rank);
    if (entries.every(({ rank }, index) => rank === ranks[index])) return;
    const reordered = new Map(this.entries);
    for (const [index, entry] of entries.entries()) reordered.set(entry.key, { ...entry, rank: ranks[index] });
    this.replaceAll(reordered);
  }
}
