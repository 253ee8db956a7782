// The server's word: a feed's news, loads, and the answers to saves.

import { unexpected } from '@quoin/dom/support';
import { canCopy } from '../data/parts.ts';
import type { Draft, Drafts, Sent } from './drafts.ts';
import { applyEdit, isPlain, withFields } from './edits.ts';
import type { Freshness, Journal, News } from './freshness.ts';
import type { Result, Unsaved } from './queue.ts';
import { checkedKey, type Store } from './store.ts';
import type { Updates } from './updates.ts';

export interface Feed {
  rows?: unknown[] | null;
  changed?: unknown[] | null;
  removed?: unknown[] | null;
}

/** The parts of one collection that its inbox and its outbox share. */
export interface Shared {
  store: Store;
  drafts: Drafts;
  freshness: Freshness;
  updates: Updates;
}

/** A row with private members cannot be copied, so only its public fields stay under an answer. */
const withAnswer = (row: object, answer: object | undefined): object =>
  withFields(answer && !canCopy(row) ? { ...row } : row, answer ?? {});

export class Inbox {
  readonly #shared: Shared;
  /** Hears of a draft whose row the server has removed. */
  declare onRemoved: (draft: Draft, key: unknown) => void;
  /** The rows with which a feed has brought new keys while changes were unsaved. One may be the echo of an `add`. */
  readonly #firstWords = new WeakSet<object>();

  constructor(shared: Shared) {
    this.#shared = shared;
  }

  #hear(key: unknown, news: News, isNew?: boolean): void {
    const { drafts, freshness } = this.#shared;
    drafts.setServerRow(key, freshness.hear(key, drafts.serverRowOf(key), news, isNew), news[0] === 'whole');
  }

  #remove(key: unknown, by: 'feed' | 'user'): void {
    const { store, drafts } = this.#shared;
    const draft = drafts.byKey.get(key);
    if (by === 'feed' && drafts.serverRowOf(key)) store.noteTouch(key);
    this.#forget(key, by);
    if (!draft) {
      drafts.setServerRow(key, undefined);
      return;
    }
    // A feed tells of a new key as a removal of the old one, so the save of the new key decides.
    const isRekeying = draft.sent && store.keyOf(draft.sent.row) !== key;
    drafts.detach(draft, isRekeying ? 'unconfirmed' : 'removed');
    if (!isRekeying) this.onRemoved(draft, key);
  }

  #forget(key: unknown, by: 'feed' | 'user'): void {
    const { drafts, freshness } = this.#shared;
    freshness.remember(key, `removed by ${by}`, drafts.serverRowOf(key));
    freshness.hear(key, undefined, ['removed']);
  }

  receive({ rows, changed, removed }: Feed): void {
    const { store, drafts, freshness, updates } = this.#shared;
    // All is checked before anything is applied.
    const [whole, partial] = [store.index(rows ?? []), store.index(changed ?? [])];
    if (!Array.isArray(removed ?? [])) throw unexpected('an array of removed keys', removed);
    removed?.forEach(checkedKey);
    updates.now(() => {
      for (const { key, row } of whole.values()) {
        const isNew = !drafts.serverRowOf(key);
        if (isNew && freshness.isOutdated(key, row as object, true)) continue;
        if (isNew && drafts.isBusy) this.#firstWords.add(row as object);
        // Even if a load has overtaken it, the echo of an `add` shows that the added values are old.
        drafts.sentAdds.get(key)?.seen.push(row as object);
        this.#hear(key, ['whole', row as object]);
      }
      for (const { key, row } of partial.values()) this.#hear(key, ['partial', row as object]);
      for (const key of removed ?? []) this.#remove(key, 'feed');
    });
  }

  load(rows: unknown, journal?: Journal): void {
    const { store, drafts, freshness, updates } = this.#shared;
    const entries = store.index(rows ?? []);
    function put(key: unknown, row: object | undefined): void {
      const entry = entries.get(key);
      if (!row) entries.delete(key);
      else if (row !== entry?.row) entries.set(key, { key, row, rank: entry?.rank ?? store.newRank() });
    }
    freshness.refresh({ entries, knownOf: (key) => drafts.serverRowOf(key), put }, journal);
    store.isMissing = rows == null;
    updates.now(() => drafts.load(entries));
  }

  async loadWhenRead(promise: unknown): Promise<void> {
    const { freshness } = this.#shared;
    const journal = freshness.startLoad();
    try {
      const rows = await promise;
      if (freshness.isAwaited(journal)) this.load(rows, journal);
    } finally {
      freshness.endLoad(journal);
    }
  }

  /** Takes the answer to a change that has left its draft's queue. Returns what the user's call resolves to. */
  accept(draft: Draft, unsaved: Unsaved, sent: Sent, answer: object | undefined): Result {
    const { store, drafts, freshness, updates } = this.#shared;
    const key = store.keyOf(answer ?? sent.row);
    if (draft.state === 'removed') drafts.show(draft);
    else if (unsaved.type === 'remove') this.#remove(draft.key, 'user');
    else if (key === draft.key) {
      updates.typist?.noteAnswer(sent.changes, answer);
      draft.ownRow &&= applyEdit(draft.ownRow, unsaved);
      this.#hear(key, ['partial', freshness.freshFields(sent.changes, answer, sent.seen)]);
    } else {
      const news = this.#newsOfNewKey(key, sent, answer);
      this.#confirm(draft, key, applyEdit(draft.ownRow ?? draft.serverRow, unsaved) as object, news, sent);
      return unsaved.type !== 'add' || (drafts.serverRowOf(key) ?? (news[1] as object));
    }
    return true;
  }

  /**
   * What the answer says of a row under its new key. The server's row by the app's own key may be an earlier record, and a
   * feed's first word is of the same moment, so the answer is laid over those. Any other word is later than the answer.
   */
  #newsOfNewKey(key: unknown, { type, row, seen, key: sentKey }: Sent, answer: object | undefined): News {
    const { drafts, freshness } = this.#shared;
    const known = drafts.serverRowOf(key) ?? freshness.hiddenRowOf(key);
    const isOwnKey = type === 'add' && key === sentKey;
    if (known && (isOwnKey || this.#firstWords.has(known))) {
      const fields = isOwnKey ? freshness.freshFields(row, answer, [...seen, known]) : answer;
      return ['whole', withAnswer(known, fields)];
    }
    const saved = answer && !isPlain(answer) ? answer : withAnswer(row, answer);
    return [isOwnKey ? 'whole' : 'created', freshness.versionedBy(answer, saved)];
  }

  /** Gives a row the key that the server has for it. */
  #confirm(draft: Draft, key: unknown, ownRow: object, news: News, sent: Sent): void {
    const { drafts, freshness } = this.#shared;
    const isRemoved = !drafts.serverRowOf(key) && freshness.isRemovedSince(key, sent.time);
    if (draft.key !== undefined) this.#forget(draft.key, 'user');
    const heir = drafts.handOver(draft, key, ownRow);
    if (isRemoved) this.#remove(key, 'feed');
    else {
      this.#hear(key, news, true);
      if (key === sent.key) freshness.remember(key, 'added', undefined);
      drafts.swapKeys(heir);
    }
  }
}
