// The `saving` of a collection.

import { computed, type ReadonlySignal, signal } from '@preact/signals-core';

/** Up to so many keys are simply copied for each new value. */
const FEW = 1000;

/** A key that has come or gone. A flip leads only to later ones, so those that no snapshot needs are collected. */
interface Flip {
  key?: unknown;
  next?: Flip;
}

/**
 * A `Set` of the keys that `counts` has now. It answers `has` and `size` from the flips since, and is filled only for any
 * other use. So each answer of a bulk edit costs one key, and not all.
 */
function snapshotOf(counts: ReadonlyMap<unknown, number>, seen: Flip): ReadonlySet<unknown> {
  const flipped = new Set();
  function flippedSince(): Set<unknown> {
    for (; seen.next; seen = seen.next) if (!flipped.delete(seen.next.key)) flipped.add(seen.next.key);
    return flipped;
  }
  const has = (key: unknown): boolean => counts.has(key) !== flippedSince().has(key);
  const quick: Record<PropertyKey, unknown> = { __proto__: null, has, size: counts.size, isSnapshot: true };
  return new Proxy(new Set(), {
    get(keys, name) {
      if (name in quick) return quick[name];
      if (!keys.size) for (const key of [...counts.keys(), ...flippedSince()]) if (has(key)) keys.add(key);
      const member = Reflect.get(keys, name);
      return typeof member === 'function' && member !== Set ? member.bind(keys) : member;
    },
  });
}

export class UnsavedKeys {
  /** Two rows may be unsaved by one key, as after a `remove` and an `add`. */
  readonly #counts = new Map<unknown, number>();
  readonly #lastFlip = signal<Flip>({});
  readonly #onBusy: (isBusy: boolean) => void;

  readonly signal: ReadonlySignal<ReadonlySet<unknown>> = computed(() => {
    const lastFlip = this.#lastFlip.value;
    return this.#counts.size > FEW ? snapshotOf(this.#counts, lastFlip) : new Set(this.#counts.keys());
  });

  constructor(onBusy: (isBusy: boolean) => void) {
    this.#onBusy = onBusy;
  }

  get isEmpty(): boolean {
    return !this.#counts.size;
  }

  /** Either key may be `undefined`, for none. */
  replace(oldKey: unknown, key: unknown): void {
    const wasEmpty = this.isEmpty;
    this.#count(key, 1);
    this.#count(oldKey, -1);
    if (wasEmpty !== this.isEmpty) this.#onBusy(wasEmpty);
  }

  #count(key: unknown, change: number): void {
    if (key === undefined) return;
    const before = this.#counts.get(key) ?? 0;
    if (before + change) this.#counts.set(key, before + change);
    else this.#counts.delete(key);
    if (!before || !(before + change)) this.#lastFlip.value = this.#lastFlip.peek().next = { key };
  }
}
