import { type ReadonlySignal, untracked } from '@preact/signals-core';
import { entryOf } from '@quoin/dom/support';
import type { Address } from '../data/address.ts';
import { bisect } from '../data/arrays.ts';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import type { RowChanges, Rows } from '../data/rows.ts';
import { Changes } from './changes.ts';
import type { Keyed, Renames } from './renames.ts';

/** One version of a row. A change to the row makes a new entry with the same rank. */
export interface Entry extends Keyed {
  /** Grows with the row's place in the collection. */
  readonly rank: number;
}

export type EntryChange = [before: Entry | undefined, after: Entry | undefined];

/** The collection that some rows are from. */
export interface Origin {
  readonly keyOption: RowKey;
  readonly isMissing: boolean;
  readonly renames: Renames;
  readonly rows: ReadonlySignal<SortedRows>;
  signalOf(key: unknown): unknown;
}

/** What the versions of some rows share. Only versions with the same lineage can be compared. */
export interface Lineage {
  compare(a: Entry, b: Entry): number;
  /** The present entry of each row of the collection, until its next load. */
  entries: ReadonlyMap<unknown, Entry>;
  origin: Origin;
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

/** A row that the app has changed in place may be found by luck, and then be missed in a subset of these rows. */
function isRightlyAt(chunks: Entry[][], entry: Entry, at: number, index: number, { compare }: Lineage): boolean {
  const next = chunks[at]?.[index + 1] ?? chunks[at + 1]?.[0];
  return chunks[at]?.[index] === entry && !(next && compare(entry, next) > 0);
}

/**
 * An immutable version of some rows, in order. The rows are kept in chunks, and a new version shares each chunk that is unchanged.
 * So a change costs little to make, and little to find again.
 */
export class SortedRows implements Rows {
  declare readonly lineage: Lineage;
  readonly length: number = 0;
  readonly #chunks: Entry[][];
  /** The position of each chunk's first row. */
  readonly #starts: number[] = [];
  #array: unknown[] | undefined;
  readonly #renameCount: number;
  /** The chunks of the version before, and the changes since. Most readers are just one version behind. */
  #lastStep: [Entry[][], EntryChange[], keepsOrder: boolean] | undefined;

  static of(entries: Entry[], lineage: Lineage): SortedRows {
    const chunks: Entry[][] = [];
    for (let start = 0; start < entries.length; start += CHUNK_SIZE)
      chunks.push(entries.slice(start, start + CHUNK_SIZE));
    return new SortedRows(chunks, lineage);
  }

  constructor(chunks: Entry[][], lineage: Lineage) {
    this.#chunks = chunks;
    this.lineage = lineage;
    this.#renameCount = lineage.origin.renames.count;
    for (const chunk of chunks) {
      this.#starts.push(this.length);
      this.length += chunk.length;
    }
  }

  get root(): SortedRows {
    return this.lineage.origin.rows.value;
  }

  get isMissing(): boolean {
    return !this.length && this.lineage.origin.isMissing;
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

  /** While rows swap keys, one has an object as its key for a moment. */
  #keyReaderFor(by: RowKey): (keyed: Keyed) => unknown {
    const isOwn = by === this.lineage.origin.keyOption;
    return ({ key, row }) => (isOwn || typeof key === 'object' ? key : keyOfRow(by, row));
  }

  keys(by: RowKey): unknown[] {
    return this.toEntries().map(this.#keyReaderFor(by));
  }

  #indexOf(entry: Entry | undefined): number {
    if (!entry) return -1;
    const [at, index] = untracked(() => search(this.#chunks, entry, this.lineage));
    return this.#chunks[at]?.[index] === entry ? this.#starts[at] + index : -1;
  }

  positionOf(key: unknown, by: RowKey): number | undefined {
    const { entries, origin } = this.lineage;
    return by === origin.keyOption ? this.#indexOf(entries.get(key)) : undefined;
  }

  /** The key that the row at a position has by now. */
  #keyAt(position: number): unknown {
    const { key } = this.#entryAt(position) as Entry;
    return this.lineage.origin.renames.since(this.#renameCount, (keyed) => keyed.key).get(key) ?? key;
  }

  indexInRoot(position: number): number {
    const { rows, keyOption } = this.lineage.origin;
    return rows.peek().positionOf(this.#keyAt(position), keyOption) as number;
  }

  addressAt(position: number): Address {
    return { root: this.lineage.origin.signalOf(this.#keyAt(position)), steps: [] };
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
    const entering: Entry[] = [];
    for (const [before, after] of changes) {
      const [at, index] = before ? search(chunks, before, lineage) : [0, 0];
      const isFound = before && isRightlyAt(chunks, before, at, index, lineage);
      const keepsPlace = isFound && after && !lineage.compare(before, after);
      if (keepsPlace) copyAt(at)[index] = after;
      else if (after) entering.push(after);
      if (keepsPlace || !isFound) continue;
      copyAt(at).splice(index, 1);
      if (!chunks[at].length) chunks.splice(at, 1);
    }
    for (const after of entering) {
      const [at, index] = search(chunks, after, lineage);
      copyAt(at).splice(index, 0, after);
      if (chunks[at].length > 2 * CHUNK_SIZE) chunks.splice(at + 1, 0, chunks[at].splice(CHUNK_SIZE));
    }
    if (!copies.size) return this;
    const next = new SortedRows(chunks, lineage);
    next.#lastStep = [this.#chunks, changes, !entering.length];
    return next;
  }

  /** The changes that lead from an earlier version of the same lineage to this version, one for each row. */
  entryChangesSince(earlier: SortedRows): EntryChange[] {
    if (this.#lastStep?.[0] === earlier.#chunks) return this.#lastStep[1];
    const byRank = new Map<number, EntryChange>();
    const changeOf = ({ rank }: Entry): EntryChange => entryOf(byRank, rank, () => [undefined, undefined]);
    const old = unshared(earlier.#chunks, this.#chunks);
    const now = unshared(this.#chunks, earlier.#chunks);
    for (let oldIndex = 0, index = 0; oldIndex < old.length || index < now.length; ) {
      const before: Entry | undefined = old[oldIndex];
      const after: Entry | undefined = now[index];
      const order = before === after ? 0 : before && after ? this.lineage.compare(before, after) : before ? -1 : 1;
      if (before !== after && order <= 0) changeOf(before)[0] = before;
      if (before !== after && order >= 0) changeOf(after)[1] = after;
      if (order <= 0) oldIndex++;
      if (order >= 0) index++;
    }
    return [...byRank.values()];
  }

  changesSince(earlier: Rows | undefined, by: RowKey): RowChanges | undefined {
    const { lineage } = this;
    if (!(earlier instanceof SortedRows) || earlier.lineage.origin !== lineage.origin) return undefined;
    const keyOf = this.#keyReaderFor(by);
    const renamed = lineage.origin.renames.since(
      earlier === this ? lineage.origin.renames.count : earlier.#renameCount,
      keyOf,
    );
    const changes = earlier.lineage === lineage ? this.entryChangesSince(earlier) : undefined;
    // A reader's own key may be made of any field.
    for (const [before, after] of changes ?? [])
      if (before && after && keyOf(before) !== keyOf(after)) renamed.set(keyOf(before), keyOf(after));
    const isInPlace = ([before, after]: EntryChange): boolean =>
      (changes === this.#lastStep?.[1] && this.#lastStep?.[2]) || earlier.#indexOf(before) === this.#indexOf(after);
    return new Changes({
      renamed,
      keys: changes?.map(([before, after]) => keyOf((after ?? before) as Entry)),
      keepsOrder: this.length === earlier.length && !!changes?.every(isInPlace),
      isReloaded: earlier.lineage.entries !== lineage.entries,
    });
  }
}
