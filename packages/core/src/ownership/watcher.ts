import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { joinPlacing, whenPlaced } from '@quoin/dom/nodes';
import type { Piece } from '@quoin/dom/pieces';
import { type Owner, owner, runOwned, type Stop } from '@quoin/dom/support';
import { noteDropped, noteRun, noteSubscribed, startChecks } from '../mistakes/index.ts';

if (DEV) startChecks();

export function currentWatcher(): Watcher | undefined {
  return owner as Watcher | undefined;
}

/** Reports an error and goes on, since a render that stopped halfway would leave the pieces at odds with the page. */
export function attempt(task: () => void): void {
  currentWatcher()?.attempt(task);
}

/** Runs a task after the effects that are due now, and before the write or the batch returns. */
export function afterOtherEffects(task: () => void): void {
  const isDue = signal(false);
  const stop = effect(() => {
    if (!isDue.value) return;
    stop();
    untracked(task);
  });
  isDue.value = true;
}

interface Subscription {
  /** Depends on what the latest run read. Once it is out of use, a change of that makes it `true`. */
  tracker: ReadonlySignal<boolean>;
  stop?: Stop;
}

let runCount = 0;

/** Runs a task once no watcher has anything left to do, and before the write or the batch returns. */
export function afterUpdate(task: () => void, quietRounds = 0): void {
  const before = runCount;
  // One quiet round is not enough, since the effects of a round run in no fixed order.
  if (quietRounds > 1) task();
  else afterOtherEffects(() => afterUpdate(task, before === runCount ? quietRounds + 1 : 0));
}

/**
 * Owns what is made while it runs, and can run a function again when the signals that it read change.
 *
 * The function lives in a `computed`, which an effect keeps subscribed. A computed can be asked to catch up,
 * and only runs if it is stale: that is how a child lets its parents run first. Only the signals that were read
 * hold those two, so they are collected if there were none.
 */
export class Watcher implements Owner {
  cleanups: Stop[] = [];
  /** What `onMount` was given during this run. */
  mounts: (() => void)[] | undefined;
  hasFailed = false;
  /** Whether what it runs is a component's setup. */
  declare isSetup?: boolean;
  /** The piece whose code it runs, if that is a fragment. */
  declare readonly fragment: Piece | undefined;
  readonly parent: Watcher | undefined = currentWatcher();
  readonly depth: number = (this.parent?.depth ?? 0) + 1;
  /** Without one, an error is thrown on, as signals-core would throw it. */
  onError: ((error: unknown, from: Watcher) => void) | undefined = this.parent?.onError;
  #subscription: WeakRef<Subscription> | undefined;
  #isBusy = false;
  #hasEnded = false;
  #hasChildren = false;

  constructor(fragment?: Piece) {
    this.fragment = fragment;
    if (this.parent) this.parent.#hasChildren = true;
  }

  /** Whether it has started anything. */
  get ownsAnything(): boolean {
    return this.#hasChildren || this.cleanups.length > 0 || !!this.mounts;
  }

  get tracker(): ReadonlySignal<boolean> | undefined {
    return this.#subscription?.deref()?.tracker;
  }

  /** Runs `read` now and at each change, in place of any earlier function. `commit` gets each good result. */
  watch<Value>(read: () => Value, commit?: (value: Value) => void): void {
    if (this.#hasEnded) return;
    if (DEV) noteDropped(this.tracker);
    const earlier = this.#subscription?.deref();
    const subscription: Subscription = {
      tracker: computed(() => {
        this.#isBusy = true;
        try {
          if (subscription.stop) this.parent?.catchUp();
          if (DEV) noteRun(subscription.tracker);
          // A parent may just have ended or restarted this watcher.
          if (this.#subscription !== reference) return true;
          runCount++;
          joinPlacing(() => this.#run(read, commit), afterOtherEffects);
          return false;
        } finally {
          this.#isBusy = false;
        }
      }),
    };
    const reference = (this.#subscription = new WeakRef(subscription));
    subscription.stop = effect(() => void subscription.tracker.value);
    if (this.#subscription !== reference) subscription.stop();
    else if (DEV) noteSubscribed(subscription.tracker);
    // Last, so that a signal which both functions read is never without a subscriber.
    earlier?.stop?.();
  }

  /** Runs whatever is stale, from the root down to this watcher. */
  catchUp(): void {
    if (this.#isBusy) return;
    this.parent?.catchUp();
    this.tracker?.peek();
  }

  #run<Value>(read: () => Value, commit?: (value: Value) => void): void {
    const previous = this.cleanups;
    this.cleanups = [];
    this.mounts = undefined;
    let value: Value;
    try {
      value = runOwned(this, read);
    } catch (error) {
      this.clear();
      this.cleanups = previous;
      this.hasFailed = true;
      this.report(error);
      return;
    } finally {
      if (this.#hasEnded) this.clear();
    }
    this.hasFailed = false;
    this.clear(previous);
    if (this.#hasEnded) return;
    if (commit) this.attempt(() => commit(value));
    // Queued after the commit, so that children come first.
    for (const mount of (this.mounts as (() => void)[] | undefined) ?? []) this.whenPlaced(mount);
  }

  /** Runs a task under this owner. It subscribes to nothing, and its error is reported. */
  attempt(task: () => unknown): void {
    try {
      this.follow(untracked(() => runOwned(this, task)));
    } catch (error) {
      this.report(error);
    }
  }

  /** If the result of a hook is a promise, reports its rejection. */
  follow(result: unknown): void {
    if (result instanceof Promise) result.catch((error) => this.report(error));
  }

  /** Attempts a task once the nodes are in place, unless this has ended by then. */
  whenPlaced(task: () => unknown): void {
    whenPlaced(() => this.#hasEnded || this.attempt(task));
  }

  report(error: unknown): void {
    const { onError } = this;
    if (!onError) throw error;
    untracked(() => runOwned(undefined, () => onError(error, this)));
  }

  /** Ends what it owns, or what an earlier run made: the newest first. */
  clear(cleanups: Stop[] = this.cleanups): void {
    for (let cleanup: Stop | undefined; (cleanup = cleanups.pop()); ) this.attempt(cleanup);
  }

  unwatch(): void {
    if (DEV) noteDropped(this.tracker);
    this.#subscription?.deref()?.stop?.();
    this.#subscription = undefined;
  }

  end(): void {
    this.#hasEnded = true;
    this.unwatch();
    this.clear();
  }
}
