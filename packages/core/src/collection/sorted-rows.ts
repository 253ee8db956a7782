import { untracked } from '@preact/signals-core';
import type { RowSequence } from '@quoin/dom/addresses';
import { bisect } from '../state/arrays.ts';

/** One version of a row. A change to the row makes a new entry with the same rank. */
export interface Entry {
  readonly key: unknown;
  readonly row: unknown;
  /** Grows with the row's place in the collection. */
  readonly rank: number;
}

export type EntryChange = [before: Entry | undefined, after: Entry | undefined];

/** What the versions of some rows share. Only versions with the same lineage can be compared. */
export interface Lineage {
  compare(a: Entry, b: Entry): number;
  /** The present entry of each row of the collection. */
  entries: ReadonlyMap<unknown, Entry>;
}

const CHUNK_SIZE = 512;

export const rowsOf = (entries: Entry[]): unknown[] => entries.map(({ row }) => row);

const entriesIn = (chunks: Entry[][]): Entry[] => ([] as Entry[]).concat(...chunks);

/** The entries of the chunks that `others` lacks. A shared chunk mostly comes right after the previous shared chunk. */
function unshared(chunks: Entry[][], others: Entry[][]): Entry[] {
  let next = 0;
  return entriesIn(
    chunks.filter((chunk) => {
      const at = others[next] === chunk ? next : others.indexOf(chunk, next);
      if (at >= 0) next = at + 1;
      return at < 0;
    }),
  );
}

/** The chunk in which an entry stands or belongs, and its index there. */
function search(chunks: Entry[][], entry: Entry, { compare }: Lineage): [chunk: number, index: number] {
  const at = bisect(0, chunks.length - 1, (each) => compare(chunks[each][chunks[each].length - 1], entry) < 0);
  const chunk = chunks[at] ?? [];
  return [at, bisect(0, chunk.length, (each) => compare(chunk[each], entry) < 0)];
}

/**
 * An immutable version of some rows, in order. The rows are kept in chunks, and a new version shares each chunk that is unchanged.
 * So a change costs little to make, and little to find again.
 */
export class SortedRows implements RowSequence {
  declare readonly lineage: Lineage;
  readonly length: number = 0;
  readonly #chunks: Entry[][];
  /** The position of each chunk's first row. */
  readonly #starts: number[] = [];
  #array: unknown[] | undefined;
  /** The chunks of the version before, and the changes since. Most readers are just one version behind. */
  #lastStep: [Entry[][], EntryChange[]] | undefined;

  static of(entries: Entry[], lineage: Lineage): SortedRows {
    const chunks: Entry[][] = [];
    for (let start = 0; start < entries.length; start += CHUNK_SIZE)
      chunks.push(entries.slice(start, start + CHUNK_SIZE));
    return new SortedRows(chunks, lineage);
  }

  constructor(chunks: Entry[][], lineage: Lineage) {
    this.#chunks = chunks;
    this.lineage = lineage;
    for (const chunk of chunks) {
      this.#starts.push(this.length);
      this.length += chunk.length;
    }
  }

  #entryAt(position: number): Entry | undefined {
    const starts = this.#starts;
    const at = bisect(0, starts.length, (each) => starts[each] <= position) - 1;
    return this.#chunks[at]?.[position - starts[at]];
  }

  at(position: number): unknown {
    return this.#entryAt(position)?.row;
  }

  toEntries(): Entry[] {
    return entriesIn(this.#chunks);
  }

  toArray(): readonly unknown[] {
    return (this.#array ??= rowsOf(this.toEntries()));
  }

  /** Where the row with a key stands, or -1. */
  positionOf(key: unknown): number {
    const entry = this.lineage.entries.get(key);
    if (!entry) return -1;
    const [at, index] = untracked(() => search(this.#chunks, entry, this.lineage));
    return this.#chunks[at]?.[index] === entry ? this.#starts[at] + index : -1;
  }

  positionsOf(keys: readonly unknown[], before: readonly number[]): number[] {
    // Most rows have moved as far as the row before them, and need no search.
    let shift = 0;
    return keys.map((key, index) => {
      const guess = before[index] + shift;
      const position = this.#entryAt(guess)?.key === key ? guess : this.positionOf(key);
      if (position >= 0) shift = position - before[index];
      return position;
    });
  }

  /** The next version. An entry that is to go and cannot be found is passed over. */
  changedBy(changes: EntryChange[]): SortedRows {
    const { lineage } = this;
    const chunks = [...this.#chunks];
    const copies = new Set<Entry[]>();
    const copyAt = (at: number): Entry[] => {
      if (!copies.has(chunks[at])) copies.add((chunks[at] = chunks[at]?.slice() ?? []));
      return chunks[at];
    };
    for (const [before] of changes) {
      if (!before) continue;
      const [at, index] = search(chunks, before, lineage);
      if (chunks[at]?.[index] !== before) continue;
      // A row that the app has changed in place may be found here by luck, and then be missed in a subset of these rows.
      const next = chunks[at][index + 1] ?? chunks[at + 1]?.[0];
      if (next && lineage.compare(before, next) > 0) continue;
      copyAt(at).splice(index, 1);
      if (!chunks[at].length) chunks.splice(at, 1);
    }
    for (const [, after] of changes) {
      if (!after) continue;
      const [at, index] = search(chunks, after, lineage);
      copyAt(at).splice(index, 0, after);
      if (chunks[at].length > 2 * CHUNK_SIZE) chunks.splice(at + 1, 0, chunks[at].splice(CHUNK_SIZE));
    }
    if (!copies.size) return this;
    const next = new SortedRows(chunks, lineage);
    next.#lastStep = [this.#chunks, changes];
    return next;
  }

  /** The changes that lead from an earlier version to this version. Two entries with the same place in the order are one change. */
  changesSince(earlier: SortedRows): EntryChange[] {
    if (this.#lastStep?.[0] === earlier.#chunks) return this.#lastStep[1];
    const changes: EntryChange[] = [];
    const old = unshared(earlier.#chunks, this.#chunks);
    const now = unshared(this.#chunks, earlier.#chunks);
    for (let oldIndex = 0, index = 0; oldIndex < old.length || index < now.length; ) {
      const before: Entry | undefined = old[oldIndex];
      const after: Entry | undefined = now[index];
      const order = before === after ? 0 : before && after ? this.lineage.compare(before, after) : before ? -1 : 1;
      if (before !== after) changes.push([order > 0 ? undefined : before, order < 0 ? undefined : after]);
      if (order <= 0) oldIndex++;
      if (order >= 0) index++;
    }
    return changes;
  }
}
