import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { own, type Stop } from '@quoin/dom/support';
import { effect } from '../ownership/effect.ts';
import { isRenderingString } from '../ownership/once.ts';
import { outdatedAfter } from '../signals/outdated.ts';
import { derivedSignal } from './derived-signal.ts';

export interface Resource<Data> {
  /** The answer to what is being asked now, or `undefined` until that has come. Write it to show a change with no load. */
  readonly data: Signal<Data | undefined>;
  /** Why the latest load failed. */
  readonly error: ReadonlySignal<unknown>;
  readonly loading: ReadonlySignal<boolean>;
  /** Asks the same question again. The promise resolves once that load has succeeded or failed, or a later one that took its place. */
  reload(): Promise<void>;
}

export interface ResourceOptions<Data> {
  /** Data that is there already, such as a server's. It takes the place of the first load. */
  initial?: Data;
  /** Keeps the last answer while a new question loads, as suits a search. The answer goes if that load fails. */
  keep?: boolean;
}

interface State {
  data?: unknown;
  error?: unknown;
  loading: boolean;
  /** Whether the present question has had an answer. Until then, `data` only stands in for one. */
  isAnswered?: boolean;
  /** Turns true when a signal changes that the loader has read. */
  isOutdated?: ReadonlySignal<boolean>;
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
  { initial, keep }: ResourceOptions<NoInfer<Data>> = {},
): Resource<Data> {
  let skipsFirstLoad = initial !== undefined;
  const stored = signal<State>({ data: initial, loading: false, isAnswered: skipsFirstLoad });
  // Derived, so that no code sees a new question beside the old answer, even before the effect below has run.
  const state = computed((): State => {
    const { isOutdated, data } = stored.value;
    return isOutdated?.value ? { data: keep ? data : undefined, loading: true } : stored.value;
  });
  const update = (changes: Partial<State>): void => void (stored.value = { ...state.peek(), ...changes });
  const attempt = signal({});
  const waiting: (() => void)[] = [];
  /** The last question, if it still stood when its load was stopped. It may change while a model is paused. */
  let paused: ReadonlySignal<boolean> | undefined;
  let hasEnded = false;
  own(() => {
    hasEnded = true;
    for (const resolve of waiting) resolve();
  });

  effect(() => {
    attempt.value;
    const controller = new AbortController();
    update({ isOutdated: paused });
    update({ error: undefined, loading: !skipsFirstLoad });
    // A string cannot wait for an answer, so a server must not be made to ask.
    if (isRenderingString()) return undefined;
    const { data: before, isAnswered } = state.peek();
    function settle(outcome: unknown, hasFailed?: boolean): void {
      if (controller.signal.aborted) return;
      for (const resolve of waiting.splice(0)) resolve();
      const { data } = state.peek();
      if (hasFailed) update({ loading: false, error: outcome, data: isAnswered ? data : undefined });
      // A write during a reload is newer than the answer.
      else update({ loading: false, isAnswered: true, data: isAnswered && !Object.is(data, before) ? data : outcome });
    }
    // Only a run shows which signals `load` reads. With this signal, `fetch` sends nothing.
    if (skipsFirstLoad) controller.abort();
    skipsFirstLoad = false;
    const isOutdated = outdatedAfter(() => {
      own(awaitLoad(new Promise((resolve) => resolve(load(controller.signal))), settle));
    });
    isOutdated.value;
    update({ isOutdated });
    return () => {
      paused = isOutdated.peek() ? undefined : isOutdated;
      update({ isOutdated: undefined });
      controller.abort();
    };
  });

  const data = computed(() => state.value.data);
  return {
    data: derivedSignal(
      () => data.value,
      (written) => update({ data: written }),
    ),
    error: computed(() => state.value.error),
    loading: computed(() => state.value.loading),
    reload: () =>
      new Promise((resolve) => {
        if (hasEnded) resolve();
        else waiting.push(resolve);
        attempt.value = {};
      }),
  };
}
