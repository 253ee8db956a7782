import { GONE } from '../data/rows.ts';

/** A row, and the key that it has in its collection. */
export interface Keyed {
  readonly key: unknown;
  readonly row: unknown;
}

/** The keys that have passed from one row to another. A reader catches up within a batch, so they are kept only until the next microtask. */
export class Renames {
  /** How many there have been. */
  count = 0;
  readonly #recent: [before: Keyed, after?: Keyed][] = [];

  note(before: Keyed, after?: Keyed): void {
    this.count++;
    if (this.#recent.push([before, after]) === 1) queueMicrotask(() => (this.#recent.length = 0));
  }

  /** The user has given a key to a row, so a row that has had that key is another record. */
  noteNewRecord(key: unknown, row: unknown): void {
    this.note({ key, row });
  }

  /** The key that each renamed row has now, by the key that it had at an earlier `count`. */
  since(count: number, keyOf: (keyed: Keyed) => unknown): Map<unknown, unknown> {
    const renamed = new Map<unknown, unknown>();
    for (const [before, after] of count === this.count ? [] : this.#recent.slice(count - this.count).reverse()) {
      const key = after ? keyOf(after) : GONE;
      renamed.set(keyOf(before), renamed.get(key) ?? key);
    }
    return renamed;
  }
}
