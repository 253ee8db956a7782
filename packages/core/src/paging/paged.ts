import { computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { own, unexpected } from '@quoin/dom/support';
import { type CollectionSource, requireObject } from '../collection/collection.ts';
import type { Journal } from '../collection/freshness.ts';
import { COLLECTION_STAGES } from '../collection/stages.ts';
import type { Sync } from '../collection/sync.ts';
import type { Collection } from '../collection/types.ts';
import { type RowSource, sourceOf } from '../data/row-source.ts';
import { byCode } from '../data/sort-keys.ts';
import { SortOrder } from '../data/sort-rows.ts';
import { inOneWrite } from '../data/update.ts';
import { effect } from '../ownership/effect.ts';
import { isRenderingString } from '../ownership/once.ts';
import { subsetSignal } from '../subsets/subset-signal.ts';
import { type Loader, Pager } from './pager.ts';
import type { Run } from './run.ts';
import type { Page, Paged, PageRequest } from './types.ts';

/** The rows that have a place in the shown run. A row gets its place in the update that puts it in the store, so a page costs only its own rows. */
function placedRows(source: CollectionSource, shown: ReadonlySignal<Run>): RowSource {
  const { filter, sort } = COLLECTION_STAGES;
  const placeOf = (row: unknown): number | undefined => shown.value.placeOf(source.sync.shared.store.keyOf(row));
  const order = new SortOrder([{ sign: 1, read: placeOf }], byCode);
  const placed = filter(source.read as never, (row) => placeOf(row) !== undefined);
  return { ...source, read: sort(placed, () => order), orders: () => [order], plan: undefined };
}

/** How many more rows are shown than the server had when it read a page, by the user's adds and removals. */
function ownSurplus({ saving, shared: { store, drafts } }: Sync, run: Run, journal?: Journal): number {
  const isNew = (key: unknown): unknown => store.peek(key) && (!drafts.serverRowOf(key) || journal?.get(key)?.isNew);
  const isGoing = (key: unknown): unknown =>
    !store.peek(key) && drafts.serverRowOf(key) && run.placeOf(key) !== undefined;
  return [...run.added.keys()].filter(isNew).length - [...saving.peek()].filter(isGoing).length;
}

function loadWhileInView(el: Element, pager: Pager): void {
  const more = (): unknown => pager.more();
  el.addEventListener('click', more);
  own(() => el.removeEventListener('click', more));
  // A new observer reports at once, so loading goes on while the element stays in view. jsdom has no observer.
  effect(() => {
    if (pager.status.value.state !== 'loaded' || !globalThis.IntersectionObserver) return;
    const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && more());
    observer.observe(el);
    own(() => observer.disconnect());
  });
}

let addCount = 0;

/**
 * Rows that a server searches, sorts and pages. They start again when a signal changes that `load` read before its first `await`.
 * @example const found = paged(issues, ({ offset }, abort) => api.find({ q: search.value, offset }, abort));
 */
export function paged<Row, Key, Name extends keyof Row, Cursor = string>(
  rows: Collection<Row, Key, Name>,
  load: (
    request: PageRequest<NoInfer<Cursor>>,
    abort: AbortSignal,
  ) => Page<NoInfer<Row>, Cursor> | PromiseLike<Page<NoInfer<Row>, Cursor>>,
): Paged<Row, Parameters<Collection<Row, Key, Name>['add']>[0]>;
export function paged(rows: Collection<object>, load: Loader): Paged<unknown, object> {
  const source = sourceOf(rows) as CollectionSource;
  if (!source.sync || source.root !== rows) throw unexpected('a collection as the rows of paged', rows);
  if (typeof load !== 'function') throw unexpected('a function as the loader of paged', load);
  const { store } = source.sync.shared;
  /** How many of the server's rows are not shown. */
  const unseen = signal<number>();
  const pager = new Pager(source.sync, load, (total, journal) => {
    unseen.value = total && Math.max(total - placed.read().length + ownSurplus(source.sync, pager.run, journal), 0);
  });
  const placed: RowSource = placedRows(source, pager.shown);
  const runs = (): Run[] => [pager.shown.peek(), pager.run];

  const listener = {
    onRekey: (oldKey: unknown, key: unknown) => runs().map((run) => run.rekey(oldKey, key)),
    onTouch: (key: unknown) => pager.noteTouch(key),
  };

  /** Gives an added row a place or, with none, takes that away. */
  function place(key: unknown, at?: number): void {
    for (const { added } of runs()) at ? added.set(key, at) : added.delete(key);
    if (store.peek(key)) store.put(key, store.peek(key));
  }

  /** A row that the user has removed before its `add` was answered has got the server's key unseen. */
  function followRemoved(oldKey: unknown, key: unknown): void {
    if (store.peek(key)) return;
    listener.onRekey(oldKey, key);
    listener.onTouch(key);
  }

  function add(given: object): Promise<unknown> {
    const row = store.keyed(requireObject(given, 'a row'));
    const result = rows.add(row);
    const key = store.keyOf(row);
    place(key, -++addCount);
    result.then((saved) => (saved ? followRemoved(key, store.keyOf(saved)) : inOneWrite(() => place(key))));
    return result;
  }

  // As an effect, it ends, pauses and resumes with a model too.
  effect(() => {
    store.listeners.add(listener);
    if (!isRenderingString()) untracked(() => pager.begin());
    return () => store.listeners.delete(listener);
  });
  return {
    rows: subsetSignal(placed) as never,
    total: computed(() => (unseen.value === undefined ? undefined : unseen.value + placed.read().length)),
    loading: computed(() => pager.status.value.state === 'loading'),
    error: computed(() => pager.status.value.error),
    hasMore: computed(() => pager.status.value.state === 'failed' || pager.shown.value.hasMore),
    more: () => pager.more(),
    reload: () => pager.reload(),
    add: (row) => inOneWrite(() => add(row)),
    ref: (el) => loadWhileInView(el, pager),
  };
}
