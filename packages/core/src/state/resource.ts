import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { own, type Stop } from '@quoin/dom/support';
import { effect } from '../ownership/effect.ts';

export interface Resource<Data> {
  /** The latest answer. It stays while the next loads, and if the next fails. Write it to show a change with no load. */
  readonly data: Signal<Data | undefined>;
  /** Why the latest load failed. */
  readonly error: ReadonlySignal<unknown>;
  readonly loading: ReadonlySignal<boolean>;
  /** Loads again. The promise resolves once that load has succeeded or failed, or a later one that took its place. */
  reload(): Promise<void>;
}

export interface ResourceOptions<Data> {
  /** Data that is there already, such as a server's. It takes the place of the first load. */
  initial?: Data;
}

/** Calls `settle` with the outcome of a load, unless stopped. Once stopped, the promise keeps nothing of the resource alive. */
function awaitLoad(promise: Promise<unknown>, settle?: (outcome: unknown, hasFailed?: boolean) => void): Stop {
  promise.then(
    (answer) => settle?.(answer),
    (reason) => settle?.(reason, true),
  );
  return () => (settle = undefined);
}

/**
 * Loads data, and loads it again when a signal that `load` read before its first `await` changes.
 * @example const user = resource((signal) => fetch(`/users/${id.value}`, { signal }).then((r) => r.json()));
 */
export function resource<Data>(
  load: (abort: AbortSignal) => Data | PromiseLike<Data>,
  { initial }: ResourceOptions<NoInfer<Data>> = {},
): Resource<Data> {
  const data = signal<Data | undefined>(initial);
  const error = signal<unknown>();
  let skipsFirstLoad = initial !== undefined;
  const loading = signal(!skipsFirstLoad);
  const attempt = signal({});
  const waiting: (() => void)[] = [];
  let hasEnded = false;
  own(() => {
    hasEnded = true;
    for (const resolve of waiting) resolve();
  });

  effect(() => {
    attempt.value;
    const controller = new AbortController();
    const settle = (outcome: unknown, hasFailed?: boolean): void => {
      if (controller.signal.aborted) return;
      for (const resolve of waiting.splice(0)) resolve();
      batch(() => {
        (hasFailed ? error : (data as Signal)).value = outcome;
        loading.value = false;
      });
    };
    error.value = undefined;
    loading.value = !skipsFirstLoad;
    // Only a run shows which signals `load` reads. With this signal, `fetch` sends nothing.
    if (skipsFirstLoad) controller.abort();
    skipsFirstLoad = false;
    const stop = awaitLoad(new Promise((resolve) => resolve(load(controller.signal))), settle);
    return () => {
      stop();
      controller.abort();
    };
  });

  return {
    data,
    error,
    loading,
    reload: () =>
      new Promise((resolve) => {
        if (hasEnded) resolve();
        else waiting.push(resolve);
        attempt.value = {};
      }),
  };
}
