import { computed, type Signal } from '@preact/signals-core';
import { unexpected } from '@quoin/dom/support';
import { derivedSignal } from './derived-signal.ts';
import { inOneWrite } from './update.ts';

/**
 * A signal that reads through `get`, as a `computed` does, and writes through `set`.
 * @example const euros = writable(() => cents.value / 100, (value) => (cents.value = Math.round(value * 100)));
 */
export function writable<Value>(get: () => Value, set: (value: NoInfer<Value>) => unknown): Signal<Value> {
  for (const each of [get, set]) if (typeof each !== 'function') throw unexpected('two functions for writable', each);
  const current = computed(get);
  return derivedSignal(
    () => current.value,
    (value) => inOneWrite(() => set(value as Value)),
  ) as Signal<Value>;
}
