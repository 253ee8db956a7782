// Keeps a store between the user and a server. A row shows the server's version, with the user's unsaved edits on top.

import { batch, computed, type ReadonlySignal, signal } from '@preact/signals-core';
import { partOf } from '@quoin/dom/addresses';
import { keepTyping, writing } from '@quoin/dom/controls';
import { report } from '@quoin/dom/support';
import { primitiveOf, sortKeyOf } from '../state/sort-keys.ts';
import { applyEdit, type RowChange } from './edits.ts';
import { type Store, sharedKey } from './store.ts';

export interface Change extends RowChange {
  key: unknown;
  row: unknown;
}

export interface SyncOptions {
  save?(change: Change): unknown;
  onError?(error: unknown, change: Change): unknown;
  version?: PropertyKey;
}

interface Unsaved extends RowChange {
  resolve(isSaved: boolean): void;
}

/** A row that has unsaved edits. */
interface Draft {
  /** The key by which the server knows the row, and the key that the page has for it. An edit of the key sets them apart. */
  key: unknown;
  shownKey: unknown;
  serverRow: unknown;
  /** The place to which the row comes back if its removal fails. */
  rank?: number;
  /** The edits of the save that is under way come first. */
  edits: Unsaved[];
}

export class Sync {
  readonly #store: Store;
  readonly #options: SyncOptions;
  /** Each draft is here under both of its keys. */
  readonly #drafts = new Map<unknown, Draft>();
  readonly #draftsVersion = signal({});
  /** For each key that the server has removed, the count of saves at that time. An answer to an earlier save must not restore the row. */
  readonly #removedAt = new Map<unknown, number>();
  #saveCount = 0;
  /** The control that made the latest edit, while edits are unsaved. */
  #control: Element | undefined;
  readonly #answers: (() => void)[] = [];

  readonly saving: ReadonlySignal<ReadonlySet<unknown>> = computed(() => {
    this.#draftsVersion.value;
    return new Set([...this.#drafts.values()].map(({ shownKey }) => shownKey));
  });

  constructor(store: Store, options: SyncOptions) {
    this.#store = store;
    this.#options = options;
  }

  #setDraft(key: unknown, draft?: Draft): void {
    if (this.#drafts.get(key) === draft) return;
    if (draft) this.#drafts.set(key, draft);
    else this.#drafts.delete(key);
    this.#draftsVersion.value = {};
  }

  /** Whether a key belongs to a row other than the one that is shown by `ownKey`. */
  #isTaken(key: unknown, ownKey: unknown): boolean {
    const draft = this.#drafts.get(key);
    return key !== ownKey && (draft ? draft.shownKey !== ownKey : this.#store.entries.has(key));
  }

  #show(draft: Draft): void {
    const store = this.#store;
    const { key, shownKey, serverRow, edits } = draft;
    let row = edits.reduce(applyEdit, serverRow);
    // The server may have brought another row with the key that an edit gives.
    if (row && this.#isTaken(store.keyOf(row), shownKey)) row = serverRow;
    draft.rank = store.entries.get(shownKey)?.rank ?? draft.rank;
    store.put(shownKey, row, draft.rank);
    draft.shownKey = row ? store.keyOf(row) : key;
    if (shownKey !== key && shownKey !== draft.shownKey) this.#setDraft(shownKey);
    for (const each of [key, draft.shownKey]) this.#setDraft(each, edits.length ? draft : undefined);
  }

  /** Throws unless the row with `key` can take an edit. Returns the row as the edit would leave it. */
  check(key: unknown, edit: RowChange): unknown {
    const store = this.#store;
    const before = store.peek(key);
    if (edit.type === 'add' && (before || (this.#drafts.get(key)?.shownKey ?? key) !== key)) throw sharedKey(key);
    const row = applyEdit(before, edit);
    if (row && this.#isTaken(store.keyOf(row), key)) throw sharedKey(store.keyOf(row));
    return row;
  }

  /** Shows an edit, and has it saved. */
  edit(key: unknown, edit: RowChange): Promise<boolean> {
    const store = this.#store;
    const row = this.check(key, edit);
    const serverRow = store.peek(key);
    if (!row && !serverRow) return Promise.resolve(false);
    if (!this.#options.save) {
      store.put(key, row);
      return Promise.resolve(true);
    }
    const draft = this.#drafts.get(key) ?? { key, shownKey: key, serverRow, edits: [] };
    if (writing) this.#control = writing as Element;
    let count = 0;
    const result = new Promise<boolean>((resolve) => (count = draft.edits.push({ ...edit, resolve })));
    this.#show(draft);
    if (count === 1) this.#send(draft);
    return result;
  }

  /** Saves all the edits of a draft as one change. */
  #send(draft: Draft): void {
    const { key, serverRow, edits } = draft;
    const row = edits.reduce(applyEdit, serverRow);
    if (!row && !serverRow) {
      for (const { type, resolve } of edits.splice(0)) resolve(type !== 'update');
      this.#show(draft);
      return;
    }
    let changes = {};
    for (const edit of edits) changes = edit.type === 'remove' ? {} : { ...changes, ...edit.changes };
    const change: Change = {
      type: row ? (serverRow ? 'update' : 'add') : 'remove',
      key,
      row: row ?? serverRow,
      changes,
    };
    const count = edits.length;
    const sentAt = ++this.#saveCount;
    new Promise((resolve) => resolve(this.#options.save?.(change)))
      .then((answer) => {
        const saved = row && Object(answer) === answer ? answer : undefined;
        if (saved) this.#store.keyOf(saved);
        return () => this.#accept(draft, count, saved, sentAt);
      })
      .catch((error) => () => this.#refuse(draft, change.type === 'add' ? Infinity : count, error, change))
      .then((answer) => this.#hear(answer));
  }

  /** Answers that come together make one update of the page. */
  #hear(answer: () => void): void {
    if (this.#answers.push(answer) > 1) return;
    queueMicrotask(() => keepTyping(this.#control, () => batch(() => this.#applyAnswers())));
  }

  #applyAnswers(): void {
    for (const each of this.#answers.splice(0)) {
      try {
        each();
      } catch (error) {
        report(error);
      }
    }
    if (this.#drafts.size) return;
    this.#removedAt.clear();
    this.#control = undefined;
  }

  #refuse(draft: Draft, count: number, error: unknown, change: Change): void {
    for (const { resolve } of draft.edits.splice(0, count)) resolve(false);
    this.#goOn(draft);
    const { onError } = this.#options;
    if (onError) onError(error, change);
    else report(error);
  }

  #accept(draft: Draft, count: number, answer: unknown, sentAt: number): void {
    const store = this.#store;
    const edits = draft.edits.splice(0, count);
    for (const { resolve } of edits) resolve(true);
    const saved = answer ?? edits.reduce(applyEdit, draft.serverRow);
    const key = saved ? store.keyOf(saved) : draft.key;
    const isRemovedSince = (this.#removedAt.get(key) ?? 0) >= sentAt;
    const row = isRemovedSince ? this.#serverRowOf(key) : saved && this.#later(key, saved);
    if (!row) this.#noteRemoval(key);
    const twin = this.#drafts.get(key);
    if (key !== draft.key) {
      // The row takes the server's key, and merges with any row that has the key already.
      this.#setDraft(draft.key);
      this.#setDraft(draft.shownKey);
      store.put(draft.shownKey, row, draft.rank);
      draft.key = draft.shownKey = key;
    }
    if (twin && twin !== draft) {
      twin.edits.push(...draft.edits);
      this.#setServerRow(key, row);
    } else {
      draft.serverRow = row;
      this.#setDraft(key, draft);
      this.#goOn(draft);
    }
  }

  #goOn(draft: Draft): void {
    this.#show(draft);
    if (draft.edits.length) this.#send(draft);
  }

  #serverRowOf(key: unknown): unknown {
    const draft = this.#drafts.get(key);
    return draft ? (draft.key === key ? draft.serverRow : undefined) : this.#store.peek(key);
  }

  /** Returns `row`, which is from the server, or else the collection's own version of the row if that is later. */
  #later(key: unknown, row: unknown): unknown {
    const { version } = this.#options;
    if (version === undefined) return row;
    const known = this.#serverRowOf(key);
    const versionOf = (each: unknown): number => sortKeyOf(primitiveOf(partOf(each, version))) as number;
    return versionOf(known) > versionOf(row) ? known : row;
  }

  #noteRemoval(key: unknown): void {
    if (this.#drafts.size) this.#removedAt.set(key, this.#saveCount);
  }

  #setServerRow(key: unknown, row: unknown): void {
    const store = this.#store;
    const draft = this.#drafts.get(key);
    if (!draft) store.put(key, row);
    else if (draft.key === key) {
      draft.serverRow = row;
      this.#show(draft);
    } else if (row) {
      // An unsaved edit gave this key to another row. The server's row wins, and the edited row goes back to its old key.
      this.#setDraft(key);
      store.put(key, draft.serverRow);
      draft.shownKey = draft.key;
      store.put(key, row);
    }
  }

  receive(rows: readonly unknown[], removed: Iterable<unknown>): void {
    const entries = this.#store.index(rows);
    for (const { key, row } of entries.values()) this.#setServerRow(key, this.#later(key, row));
    for (const key of removed) {
      this.#noteRemoval(key);
      this.#setServerRow(key, undefined);
    }
  }

  load(rows: readonly unknown[]): void {
    const store = this.#store;
    const entries = store.index(rows);
    const drafts = new Set(this.#drafts.values());
    if (store.entries.size || drafts.size) {
      for (const entry of entries.values()) {
        const row = this.#later(entry.key, entry.row);
        if (row !== entry.row) entries.set(entry.key, { ...entry, row });
      }
      for (const key of drafts.size ? [...store.entries.keys(), ...this.#drafts.keys()] : [])
        if (this.#serverRowOf(key) && !entries.has(key)) this.#noteRemoval(key);
    }
    store.replaceAll(entries);
    for (const draft of drafts) {
      if (draft.shownKey !== draft.key) this.#setDraft(draft.shownKey);
      Object.assign(draft, { shownKey: draft.key, serverRow: store.peek(draft.key), rank: undefined });
    }
    for (const draft of drafts) this.#show(draft);
  }
}
