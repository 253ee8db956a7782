// Asks for pages, one at a time, and starts again when the question changes.

import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { own, report, unexpected } from '@quoin/dom/support';
import type { Journal } from '../collection/freshness.ts';
import type { Sync } from '../collection/sync.ts';
import { inOneWrite } from '../data/update.ts';
import { Watcher } from '../ownership/watcher.ts';
import { outdatedAfter } from '../signals/outdated.ts';
import { receivePage } from './receive-page.ts';
import { Run } from './run.ts';
import type { Page, PageRequest } from './types.ts';

/** In milliseconds. */
const PAUSE = 250;

export type Loader = (request: PageRequest<unknown>, abort: AbortSignal) => unknown;

export interface Status {
  state: 'loading' | 'loaded' | 'failed' | 'ended';
  error?: unknown;
  /** Turns true when a signal changes that the loader has read. */
  isOutdated?: ReadonlySignal<boolean>;
}

/** A page that is on its way. */
interface Asked extends PageRequest<unknown> {
  controller: AbortController;
  journal: Journal;
  /** The keys that had unsaved changes when the page was asked for, and those that have been edited or removed since. */
  unsaved: ReadonlySet<unknown>;
  touched: Set<unknown>;
}

export class Pager {
  /** The run that pages are loaded for. It differs from the `shown` run until it is complete. */
  run: Run = new Run();
  readonly shown: Signal<Run> = signal(this.run);
  readonly #status = signal<Status>({ state: 'loading' });
  /** Derived, so that no code sees a new question beside the old status. */
  readonly status: ReadonlySignal<Status> = computed(() =>
    this.#status.value.isOutdated?.value ? { state: 'loading' } : this.#status.value,
  );
  readonly #sync: Sync;
  readonly #load: Loader;
  readonly #onPage: (total: number | undefined, journal?: Journal) => void;
  #watcher!: Watcher;
  #asked: Asked | undefined;
  #done: Promise<void> | undefined;

  /** `onPage` is called in the update that shows a page. */
  constructor(sync: Sync, load: Loader, onPage: (total: number | undefined, journal?: Journal) => void) {
    this.#sync = sync;
    this.#load = load;
    this.#onPage = onPage;
  }

  /** Asks for the first page, and goes on until the running owner ends. */
  begin(): void {
    const watcher = (this.#watcher = new Watcher());
    own(() => {
      watcher.end();
      this.#abort();
      this.#status.value = { state: 'ended' };
    });
    this.#start();
  }

  #start(isReload?: boolean): Promise<void> {
    this.run = new Run(this.shown.peek(), isReload);
    return this.#ask();
  }

  async more(): Promise<void> {
    const { state } = this.status.peek();
    if (state === 'failed' || (state === 'loaded' && this.run.hasMore)) this.#ask();
    // In a batch that has changed the question, the new start has yet to be made.
    await undefined;
    await this.#done;
  }

  async reload(): Promise<void> {
    const { state, isOutdated } = this.#status.peek();
    if (state !== 'ended') await this.#start(this.#isSameQuestion && !isOutdated?.peek());
  }

  /** Call this when the user has edited a row, or anyone has removed it. */
  noteTouch(key: unknown): void {
    this.run.doubt(key);
    this.#asked?.touched.add(key);
  }

  /** Whether the rows that are shown are from the latest start. */
  get #isSameQuestion(): boolean {
    return this.shown.peek().added === this.run.added;
  }

  #abort(): void {
    this.#asked?.controller.abort();
    this.#forget();
  }

  #forget(): void {
    if (this.#asked) this.#sync.shared.freshness.endLoad(this.#asked.journal);
    this.#asked = this.#done = undefined;
  }

  #ask(): Promise<void> {
    this.#abort();
    const { saving, shared } = this.#sync;
    const request = this.run.next;
    const controller = new AbortController();
    const asked = (this.#asked = {
      ...request,
      controller,
      journal: shared.freshness.startLoad(),
      unsaved: saving.peek(),
      touched: new Set(),
    });
    const isOutdated = outdatedAfter(() => {
      this.#done = new Promise((resolve) => resolve(this.#load(request, controller.signal)))
        .then((page) => asked === this.#asked && shared.updates.now(() => this.#take(asked, page as never)))
        .catch((error) => (asked === this.#asked ? this.#fail(error) : controller.signal.aborted || report(error)))
        .then(() => (asked === this.#asked ? this.#askSoon(asked) : this.#done));
    });
    inOneWrite(() => {
      this.#watcher.watch(
        () => isOutdated.value,
        (mustStart) => mustStart && this.#watcher.whenPlaced(() => this.#start()),
      );
      this.#status.value = { state: 'loading', isOutdated };
    });
    return this.#done as Promise<void>;
  }

  /** While a whole page of rows is unsaved, the next page starts where that one did. So a reload waits for the saves. */
  async #askSoon(asked: Asked): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    await (asked === this.#asked ? this.#ask() : this.#done);
  }

  #take({ offset, journal, unsaved, touched }: Asked, page: Page<unknown, unknown>): void {
    const { run } = this;
    const { shared } = this.#sync;
    if (!page?.rows || Number.isNaN(Number(page.total ?? 0)))
      throw unexpected('{ rows, total?, cursor? } as a page', page);
    // Rows may have moved up past the start of the page, or a load has come that is later than the page.
    if (run.next.offset < offset || !shared.freshness.isAwaited(journal)) return void this.#ask();
    const entries = shared.store.index(page.rows);
    const keys = [...entries.keys()];
    run.addPage(offset, keys, page, (key) => unsaved.has(key) || touched.has(key));
    receivePage(shared, entries.values(), journal);
    for (const key of keys) if (!shared.store.peek(key)) run.doubt(key);
    if (run.isComplete) this.#show({ state: 'loaded' }, page.total == null ? undefined : Number(page.total), journal);
    else if (run.next.offset > offset || run.next.cursor !== undefined) this.#ask();
  }

  /** The rows of the same question stay. */
  #fail(error: unknown): void {
    if (this.#isSameQuestion) this.#finish({ state: 'failed', error });
    else inOneWrite(() => this.#show({ state: 'failed', error }, undefined));
  }

  #finish(status: Status): void {
    this.#forget();
    this.#status.value = { ...this.#status.peek(), ...status };
  }

  #show(status: Status, total: number | undefined, journal?: Journal): void {
    this.shown.value = this.run;
    this.#finish(status);
    this.#onPage(total, journal);
  }
}
