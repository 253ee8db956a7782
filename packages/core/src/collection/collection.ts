import type { Signal } from '@preact/signals-core';
import { unexpected } from '@quoin/dom/support';
import { recordSignals, warnOfLostRow } from '../data/address.ts';
import { derivedSignal } from '../data/derived-signal.ts';
import { type RowSource, type Stages, withSource } from '../data/row-source.ts';
import { inOneWrite } from '../data/update.ts';
import { type WeakCache, weakEntryOf } from '../data/weak-cache.ts';
import { differences, type RowChange } from './edits.ts';
import type { Feed } from './inbox.ts';
import { planChanges } from './plan.ts';
import { COLLECTION_STAGES } from './stages.ts';
import { checkedKey, Store } from './store.ts';
import { Sync, type SyncOptions } from './sync.ts';
import type { Collection, CollectionOptions, KeyIn } from './types.ts';

export interface CollectionSource extends RowSource {
  readonly sync: Sync;
}

export function requireObject(value: unknown, what: string): object {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw unexpected(what, value);
  return value;
}

/** A row that is passed as it is would be news of nothing. */
function requireFeed(news: unknown): Feed {
  const wanted = '{ rows, changed, removed }';
  const names = Object.keys(requireObject(news, wanted));
  if (names[0] && !names.some((name) => /^(rows|changed|removed)$/.test(name))) throw unexpected(wanted, news);
  return news as Feed;
}

/**
 * Rows by key, as a signal that knows which of them have changed. With `save`, the user's changes show at once, and are taken back
 * if they cannot be saved.
 * @example const orders = collection(rows, { key: 'id', save: (change) => api.send(change) });
 */
export function collection<Row extends object, Name extends keyof Row = keyof Row>(
  rows: readonly Row[] | null | undefined,
  options: CollectionOptions<NoInfer<Row>, NoInfer<KeyIn<Row, Name>>, Name>,
): Collection<Row, KeyIn<Row, Name>, Name>;
export function collection<Row extends object, Key = unknown>(
  rows: readonly Row[] | null | undefined,
  options: CollectionOptions<NoInfer<Row>, NoInfer<Key>, (row: Row) => Key>,
): Collection<Row, Key, never>;
export function collection(rows: unknown, options: SyncOptions): Signal {
  if (options?.key == null) throw unexpected('a field or a function as the key of a collection', options?.key);
  const store = new Store(options.key);
  const sync = new Sync(store, options);
  const { inbox } = sync;
  const rowSignals: WeakCache<unknown, Signal & { key: unknown }> = new Map();

  const edit = (key: unknown, type: RowChange['type'], changes: object): Promise<unknown> =>
    inOneWrite(() => sync.edit(checkedKey(key), { type, changes }));

  function writeRow(key: unknown, next: unknown): void {
    const row = store.peek(key) as object;
    const changes = row && differences(row, requireObject(next, 'a row'));
    if (changes) edit(key, 'update', changes);
    if (DEV && !row) warnOfLostRow();
  }

  store.signalOf = (key) =>
    weakEntryOf(rowSignals, key, () => {
      const made: Signal & { key: unknown } = Object.assign(
        derivedSignal(
          () => store.get(made.key),
          (next) => writeRow(made.key, next),
        ),
        { key },
      );
      recordSignals.add(made);
      return made;
    });

  // When a row takes a new key, its signal moves to that key, so that a control which is bound to the signal keeps its typing.
  function onRekey(oldKey: unknown, key: unknown): void {
    const moved = rowSignals.get(oldKey)?.deref();
    rowSignals.delete(oldKey);
    if (!moved) return;
    rowSignals.delete((moved.key = key));
    weakEntryOf(rowSignals, key, () => moved);
  }
  store.listeners.add({ onRekey });

  const signal = derivedSignal(
    () => store.rows.value.toArray(),
    (all) => {
      if (!options.save) return inbox.load(all);
      throw new TypeError(
        `A collection with save cannot be assigned rows${DEV ? ". Use add, update or remove for the user's changes, and load or receive for the server's" : ''}`,
      );
    },
  );
  const source: CollectionSource = {
    sync,
    read: () => store.rows.value,
    root: signal,
    key: options.key,
    listKey: options.key,
    stages: COLLECTION_STAGES as Stages,
    plan: (next) => planChanges(store, sync, next),
  };
  inbox.load(rows);
  return Object.assign(withSource(signal, source), {
    get: (key: unknown) => store.get(checkedKey(key)),
    row: (key: unknown) => store.signalOf(checkedKey(key)),
    add(given: unknown) {
      const added = store.keyed(requireObject(given, 'a row'));
      return edit(store.keyOf(added), 'add', added);
    },
    update: (key: unknown, changes: object) =>
      edit(key, 'update', { ...requireObject(changes, 'an object of changes') }),
    remove: (key: unknown) => edit(key, 'remove', {}),
    load: (all?: Partial<PromiseLike<unknown>>) => (all?.then ? inbox.loadWhenRead(all) : inbox.load(all)),
    receive: (news: unknown) => inbox.receive(requireFeed(news)),
    saving: sync.saving,
  });
}
