import { computed, effect, type ReadonlySignal, untracked } from '@preact/signals-core';
import { whenPlaced } from '@quoin/dom/nodes';
import { type Owner, owner, runOwned, type Stop } from '@quoin/dom/support';
import { noteDropped, noteRun, noteSubscribed, startChecks } from '../mistakes/index.ts';
import { readToken } from '../signals/sources.ts';
import { renderInComputed, runWaitingTasks } from './schedule.ts';

if (DEV) startChecks();

export function currentWatcher(): Watcher | undefined {
  return owner as Watcher | undefined;
}

/** Reports an error and goes on, since a render that stopped halfway would leave the pieces at odds with the page. */
export function attempt(task: () => void): void {
  currentWatcher()?.attempt(task);
}

/** The computed in which a watcher's function runs. Its value is the number of the latest run, or `STALE`. */
export type Tracker = ReadonlySignal<number>;

/** After a watcher stops, its tracker takes this value when any signal that it read changes. `recover` uses this. */
export const STALE = -1;

/**
 * Owns what is made while it runs, and can run a function again when the signals that the function read change.
 *
 * The function lives in a `computed`, which an effect keeps subscribed. A computed can be asked to catch up,
 * and only runs if it is stale: that is how a child lets its parents run first.
 */
export class Watcher implements Owner {
  cleanups: Stop[] = [];
  /** What `onMount` was given during this run. */
  mounts: (() => void)[] | undefined;
  /** Unset once the watcher has stopped, or if its function read no signal. */
  tracker: Tracker | undefined;
  hasFailed = false;
  hasChildren = false;
  /** Whether the function is a component's setup. */
  declare isSetup?: boolean;
  /** The row of a list that the watcher renders, once the row has read its `index()`. `field` looks for this. */
  declare row?: object;
  /** While this is set, a run leaves its commit here. A list's spare row runs before it has a place in the page. */
  declare heldCommit?: () => void;
  readonly parent: Watcher | undefined = currentWatcher();
  readonly depth: number = (this.parent?.depth ?? 0) + 1;
  /** Without an `onError`, an error is thrown on, as signals-core would throw it. */
  onError: ((error: unknown, from: Watcher) => void) | undefined = this.parent?.onError;
  #stopEffect: Stop | undefined;
  #isBusy = false;
  #hasEnded = false;

  constructor() {
    if (this.parent) this.parent.hasChildren = true;
  }

  /** Runs `read` now and at each change, in place of any earlier function. `commit` gets each good result. */
  watch<Value>(read: () => Value, commit?: (value: Value) => void): void {
    if (this.#hasEnded) return;
    const stopEarlier = this.#stopEffect;
    this.#stopEffect = undefined;
    const tracker = this.track(read, commit);
    const stop = effect(() => {
      tracker.value;
      if (this.tracker === tracker && !readToken(tracker)) this.unwatch();
      runWaitingTasks();
    });
    if (this.tracker === tracker) this.#stopEffect = stop;
    else stop();
    // The earlier effect stops last, so that a signal which both functions read is never without a subscriber.
    stopEarlier?.();
  }

  /** As `watch`, but with no effect: `read` runs when the tracker is read, if it is stale by then. */
  track<Value>(read: () => Value, commit?: (value: Value) => void): Tracker {
    let hasRun = false;
    const tracker: Tracker = computed(() => {
      this.#isBusy = true;
      try {
        if (hasRun) this.parent?.catchUp();
        hasRun = true;
        if (DEV) noteRun(tracker);
        // A parent may just have ended or restarted this watcher.
        return this.tracker === tracker ? renderInComputed(() => this.#run(read, commit)) : STALE;
      } finally {
        this.#isBusy = false;
      }
    });
    if (DEV) noteDropped(this.tracker);
    if (DEV) noteSubscribed(tracker);
    return (this.tracker = tracker);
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
    const finish = (): void => {
      if (commit) this.attempt(() => commit(value));
      // Queued after the commit, so that children come first.
      for (const mount of this.mounts ?? []) this.whenPlaced(mount);
    };
    if (this.heldCommit) this.heldCommit = finish;
    else finish();
  }

  /** Runs a task under this owner. The task subscribes to nothing, and its error is reported. */
  attempt(task: () => unknown): void {
    try {
      this.reportRejection(untracked(() => runOwned(this, task)));
    } catch (error) {
      this.report(error);
    }
  }

  /** Attempts a task once the nodes are in place, unless the watcher has ended by then. */
  whenPlaced(task: () => unknown): void {
    whenPlaced(() => this.#hasEnded || this.attempt(task));
  }

  report(error: unknown): void {
    const { onError } = this;
    if (!onError) throw error;
    untracked(() => runOwned(undefined, () => onError(error, this)));
  }

  /** If the result of a hook is a promise, reports its rejection. */
  reportRejection(result: unknown): void {
    if (result instanceof Promise) result.catch((error) => this.report(error));
  }

  /** Ends what the watcher owns, or what an earlier run made: the newest first. */
  clear(cleanups: Stop[] = this.cleanups): void {
    for (let cleanup: Stop | undefined; (cleanup = cleanups.pop()); ) this.attempt(cleanup);
  }

  unwatch(): void {
    if (DEV) noteDropped(this.tracker);
    this.#stopEffect?.();
    this.tracker = this.#stopEffect = undefined;
  }

  end(): void {
    this.#hasEnded = true;
    this.unwatch();
    this.clear();
  }
}
