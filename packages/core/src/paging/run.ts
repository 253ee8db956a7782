import type { Page, PageRequest } from './types.ts';

/** The pages that have come since a start or a reload. */
export class Run {
  /** By key, where each row that has come stands. */
  readonly #places = new Map<unknown, number>();
  /** The user may edit the rows of the run before so that they come in among these unseen, and then leave again. */
  readonly #earlierPlaces: ReadonlyMap<unknown, number>;
  /** The places of the rows that the user has added, whose keys may yet be the server's for other rows. */
  declare readonly added: Map<unknown, number>;
  /** The rows that have come, and may since have left the server's result or gone further down, so that later rows have moved up. */
  #doubtful = new Set<unknown>();
  /** Where the last page ended on the server. */
  #end = 0;
  #lastKey: unknown;
  #cursor: unknown;
  readonly #wanted: number;
  hasMore = true;

  /** `shown` is the run that stays on the page meanwhile. A reload is to have as many rows. */
  constructor(shown?: Run, isReload?: boolean) {
    this.#earlierPlaces = shown ? shown.#places : new Map();
    this.added = shown && isReload ? shown.added : new Map();
    this.#wanted = isReload ? this.#earlierPlaces.size : 0;
  }

  get next(): PageRequest<unknown> {
    return { offset: Math.max(this.#end - this.#doubtful.size, 0), cursor: this.#cursor };
  }

  get isComplete(): boolean {
    return !this.hasMore || this.#places.size >= this.#wanted;
  }

  placeOf(key: unknown): number | undefined {
    return this.added.get(key) ?? this.#places.get(key);
  }

  doubt(key: unknown): void {
    if (this.placeOf(key) !== undefined || this.#earlierPlaces.has(key)) this.#doubtful.add(key);
  }

  rekey(oldKey: unknown, key: unknown): void {
    const place = this.placeOf(oldKey);
    if (place === undefined) return;
    (this.added.delete(oldKey) ? this.added : this.#places).set(key, place);
    if (this.#doubtful.delete(oldKey)) this.#doubtful.add(key);
  }

  /** Takes in a page that was asked for at `offset`. `isUnsettled` says whether the server may have changed a row after reading the page. */
  addPage(offset: number, keys: unknown[], page: Page<unknown, unknown>, isUnsettled: (key: unknown) => boolean): void {
    const places = this.#places;
    this.#doubtful = new Set([...this.#doubtful, ...keys].filter(isUnsettled));
    // A server with cursors gives none for a lone page, and then gives that page again.
    const isRepeat = offset === this.#end && keys.at(-1) === this.#lastKey;
    for (const key of keys) if (!places.has(key)) places.set(key, places.size);
    this.#end = offset + keys.length;
    this.#lastKey = keys.at(-1);
    const cursor = page.cursor === '' ? undefined : (page.cursor ?? undefined);
    if ((cursor ?? this.#cursor) !== undefined) this.hasMore = cursor !== undefined;
    else this.hasMore = keys.length > 0 && !isRepeat && this.#end < Number(page.total ?? Infinity);
    this.#cursor = cursor;
  }
}
