// Writes the store. A row with unsaved changes has a draft, and shows the server's row with those changes on top.
// A key that the server has not confirmed is only the page's: a server's row with that key is held back until the key is free.

import { entryOf } from '@quoin/dom/support';
import type { Freshness } from './freshness.ts';
import { ChangeQueue } from './queue.ts';
import type { Entry } from './sorted-rows.ts';
import type { Store } from './store.ts';
import type { Change } from './types.ts';
import type { UnsavedKeys } from './unsaved-keys.ts';
import type { Updates } from './updates.ts';

/** A save that is under way. */
export interface Sent extends Change<object> {
  /** Each state of the server's row since the save was sent. */
  seen: object[];
  /** The time of `Freshness` when it was sent. */
  time: number;
}

export class Draft {
  /** The server has yet to give an `unconfirmed` row its key. A `hidden` row is on the server, but not in the latest load. */
  state: 'unconfirmed' | 'present' | 'hidden' | 'removed';
  /** The server's key, while the row is present or hidden. */
  key: unknown;
  serverRow: object | undefined;
  /** The row under the user's own key. It shows until the server's key is known and free. */
  ownRow: object | undefined;
  /** The key that the row has on the page. */
  shownKey: unknown;
  /** The key that stands for the row in `saving`. */
  markedKey: unknown;
  /** The place to which the row comes back if its removal fails. */
  rank: number | undefined;
  readonly queue: ChangeQueue = new ChangeQueue();
  sent: Sent | undefined;
  /** Set while the network has a turn for the row. */
  hasTurn = false;
  /** The draft that has taken over the changes, once the server has given the row a key. */
  heir: Draft | undefined;

  constructor(state: Draft['state']) {
    this.state = state;
  }
}

export class Drafts {
  readonly #store: Store;
  readonly #unsavedKeys: UnsavedKeys;
  readonly #freshness: Freshness;
  readonly #updates: Updates;
  readonly byKey: Map<unknown, Draft> = new Map();
  /** By the app's key, each `add` that is under way. A row that is held back may be its echo. */
  readonly sentAdds: Map<unknown, Sent> = new Map();
  readonly #byShownKey = new Map<unknown, Draft>();
  /** The keys that rows have left in this update. A list could give their nodes to the rows that were held back, so those wait. */
  readonly #freedKeys = new Set<unknown>();

  constructor(store: Store, unsavedKeys: UnsavedKeys, freshness: Freshness, updates: Updates) {
    this.#store = store;
    this.#unsavedKeys = unsavedKeys;
    this.#freshness = freshness;
    this.#updates = updates;
  }

  get isBusy(): boolean {
    return !this.#unsavedKeys.isEmpty;
  }

  serverRowOf(key: unknown): object | undefined {
    return this.#has(key) ? this.byKey.get(key)?.serverRow : (this.#store.peek(key) as object | undefined);
  }

  #has(key: unknown): boolean {
    return this.byKey.has(key) || this.#byShownKey.has(key);
  }

  /** The draft of the server's row with a key. */
  #draftOf(key: unknown): Draft {
    return entryOf(this.byKey, key, () => {
      const draft = Object.assign(new Draft('present'), { key, serverRow: this.serverRowOf(key) });
      if (draft.serverRow) this.#byShownKey.set((draft.shownKey = key), draft);
      return draft;
    });
  }

  /** The draft of the row that is shown with a key. */
  shownAs(key: unknown): Draft {
    return this.#byShownKey.get(key) ?? this.#draftOf(key);
  }

  #giveServerRow(draft: Draft, row: object | undefined): void {
    draft.serverRow = row;
    if (!row) return;
    draft.sent?.seen.push(row);
    this.sentAdds.get(draft.key)?.seen.push(row);
  }

  /** With `isShown`, the row is no longer hidden. */
  setServerRow(key: unknown, row: object | undefined, isShown?: boolean): void {
    if (!this.#has(key)) {
      this.#store.put(key, row);
      return;
    }
    const draft = this.#draftOf(key);
    if (isShown) draft.state = 'present';
    this.#giveServerRow(draft, row);
    this.show(draft);
  }

  /** The row that a draft shows: the server's or, while the key of that is taken, the user's own. */
  #rowOf(draft: Draft): object | undefined {
    const { state, serverRow, ownRow, shownKey, queue } = draft;
    const isFree = (row: object | undefined): boolean => {
      const key = row && this.#store.keyOf(row);
      return (
        !row ||
        key === shownKey ||
        ![this.#byShownKey, this.#store.entries, this.#freedKeys].some((keys) => keys.has(key))
      );
    };
    if (state === 'hidden' || state === 'removed') return undefined;
    const row = queue.applyTo(serverRow ?? ownRow);
    if (isFree(row)) return row;
    const standIn = queue.applyTo(ownRow);
    return isFree(standIn) ? standIn : undefined;
  }

  /** Puts a draft's row in the store, and lets go of a draft that is no longer needed. Pass `row` if it is known already. */
  show(draft: Draft, row: object | undefined = this.#rowOf(draft)): void {
    // An `add` keeps its key until it is answered, even if the user has removed the row.
    const claim = draft.state === 'unconfirmed' ? draft.shownKey : undefined;
    this.#place(draft, row, row ? this.#store.keyOf(row) : claim);
    const { key, shownKey, serverRow, state } = draft;
    const isBusy = draft.queue.changes.length > 0;
    const markedKey = isBusy ? (shownKey ?? key ?? draft.markedKey) : undefined;
    this.#unsavedKeys.replace(draft.markedKey, markedKey);
    draft.markedKey = markedKey;
    if (row && shownKey === key) draft.ownRow = undefined;
    const isHeldBack = serverRow && state === 'present' && shownKey !== key;
    if (isBusy || isHeldBack) return;
    this.byKey.delete(key);
    this.#byShownKey.delete(shownKey);
    if (serverRow && state === 'hidden') this.#freshness.remember(key, 'hidden', serverRow);
  }

  #place(draft: Draft, row: object | undefined, key: unknown): void {
    const store = this.#store;
    const oldKey = draft.shownKey;
    draft.rank = store.entries.get(oldKey)?.rank ?? draft.rank;
    if (row || oldKey !== undefined) store.put(oldKey ?? key, row, draft.rank, key ?? oldKey);
    this.#byShownKey.delete(oldKey);
    const holder = this.#byShownKey.get(key);
    if (holder) holder.shownKey = undefined;
    if (key !== undefined) this.#byShownKey.set(key, draft);
    draft.shownKey = key;
    if (key === oldKey || oldKey === undefined || this.byKey.get(oldKey) === draft) return;
    this.#freedKeys.add(oldKey);
    this.#updates.later(() => {
      this.#freedKeys.delete(oldKey);
      if (this.byKey.has(oldKey)) this.show(this.#draftOf(oldKey));
    });
  }

  /** Parts a draft from the server's key, which may come to stand for another record. */
  detach(draft: Draft, state: 'removed' | 'unconfirmed'): void {
    this.byKey.delete(draft.key);
    Object.assign(draft, { state, key: undefined, serverRow: undefined, ownRow: draft.serverRow ?? draft.ownRow });
  }

  /** Gives a row's place and changes to the draft of its new key. A feed may have brought the row by that key already. */
  handOver(draft: Draft, key: unknown, ownRow: object): Draft {
    const heir = (draft.heir = this.#draftOf(key));
    const { state, shownKey, rank } = draft;
    this.#place(heir, undefined, undefined);
    heir.queue.merge(draft.queue);
    Object.assign(heir, { state: state === 'hidden' ? state : 'present', shownKey, rank, ownRow });
    if (shownKey !== undefined) this.#byShownKey.set(shownKey, heir);
    draft.shownKey = undefined;
    this.detach(draft, 'removed');
    this.show(draft);
    return heir;
  }

  /** Rows that were added as 1 and 2, and named 2 and 1, each wait for the other's key. This has them change keys at once. */
  swapKeys(draft: Draft): void {
    const ring = [draft];
    for (let holder = this.#byShownKey.get(draft.key); holder !== draft; holder = this.#byShownKey.get(holder.key)) {
      if (!holder?.ownRow) return;
      ring.unshift(holder);
    }
    if (!ring[1]) return;
    this.#place(draft, draft.ownRow, {});
    for (const each of ring) this.show(each, each.queue.applyTo(each.serverRow));
  }

  /** Shows the server's rows in place of all others, with the drafts on top. */
  load(entries: Map<unknown, Entry>): void {
    for (const key of this.#byShownKey.keys()) if (entries.has(key)) this.#draftOf(key);
    const drafts = new Set([...this.#byShownKey.values(), ...this.byKey.values()]);
    // A row that is hidden now may be one that a feed has brought before the answer to its `add`.
    if ([...drafts].some(({ state }) => state === 'unconfirmed')) {
      for (const { key, row } of this.#store.entries.values())
        if (!entries.has(key) && !this.#has(key)) this.#freshness.remember(key, 'hidden', row as object);
    }
    for (const draft of drafts) {
      const { row, rank } = entries.get(draft.key) ?? {};
      entries.delete(draft.key);
      draft.rank = rank;
      if (draft.key !== undefined) draft.state = row ? 'present' : 'hidden';
      if (row) this.#giveServerRow(draft, row);
    }
    this.#store.replaceAll(entries);
    for (const draft of drafts) this.show(draft);
  }
}
