import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { keyOfRow, type RowKey } from '@quoin/dom/addresses';
import { entryOf, toText, unexpected } from '@quoin/dom/support';
import { type Entry, type EntryChange, SortedRows } from './sorted-rows.ts';

const byRank = (a: Entry, b: Entry): number => a.rank - b.rank;

export function sharedKey(key: unknown): Error {
  return new Error(`Two rows of a collection would share the key ${toText(key)}`);
}

/** The rows that a collection shows, by key and in order. Write to the store only inside a batch. */
export class Store {
  declare readonly keyOption: RowKey;
  entries: Map<unknown, Entry> = new Map();
  /** Hears that a row has taken another key. */
  declare onRekey: (oldKey: unknown, key: unknown) => void;
  #nextRank = 0;
  readonly #version = signal({});
  /** A signal for each row that `get` has been asked for. */
  readonly #cells = new Map<unknown, Signal>();
  #sorted: SortedRows | undefined;
  /** The changes that are not in `#sorted` yet, by rank. */
  readonly #changes = new Map<number, EntryChange>();

  readonly rows: ReadonlySignal<SortedRows> = computed(() => {
    this.#version.value;
    const { entries } = this;
    this.#sorted =
      this.#sorted?.changedBy([...this.#changes.values()]) ??
      SortedRows.of([...entries.values()].sort(byRank), { entries, compare: byRank });
    this.#changes.clear();
    return this.#sorted;
  });

  constructor(keyOption: RowKey) {
    this.keyOption = keyOption;
  }

  keyOf(row: unknown): unknown {
    const key = row && keyOfRow(this.keyOption, row);
    if (key !== row) return key;
    const name = typeof this.keyOption === 'function' ? 'a key' : `the key "${toText(this.keyOption)}"`;
    throw unexpected(`a row with ${name} for a collection`, row);
  }

  newRank(): number {
    return this.#nextRank++;
  }

  /** Entries for some rows, by key. Throws unless each row has a key of its own. */
  index(rows: readonly unknown[]): Map<unknown, Entry> {
    if (!Array.isArray(rows)) throw unexpected('an array of rows', rows);
    const entries = new Map<unknown, Entry>();
    for (const row of rows) {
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
    // An absent key gets no signal of its own, since nothing would ever delete the signal.
    const isAbsent = (): boolean => !this.entries.has(key);
    if (isAbsent() && computed(() => this.#version.value && isAbsent()).value) return undefined;
    return entryOf(this.#cells, key, () => signal(this.peek(key))).value;
  }

  #notify(key: unknown): void {
    const cell = this.#cells.get(key);
    if (cell && !(cell.value = this.peek(key))) this.#cells.delete(key);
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
  put(oldKey: unknown, row: unknown, rank?: number): void {
    const before = this.entries.get(oldKey);
    const key = row ? this.keyOf(row) : oldKey;
    if (key !== oldKey || !row) this.#drop(before);
    if (key !== oldKey) this.#drop(this.entries.get(key));
    if (row) {
      const after = { key, row, rank: before?.rank ?? rank ?? this.newRank() };
      this.entries.set(key, after);
      this.#note(after.rank, before, after);
    }
    if (key !== oldKey) this.onRekey(oldKey, key);
    this.#notify(oldKey);
    this.#notify(key);
  }

  replaceAll(entries: Map<unknown, Entry>): void {
    this.entries = entries;
    this.#sorted = undefined;
    this.#changes.clear();
    this.#version.value = {};
    for (const key of this.#cells.keys()) this.#notify(key);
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
