import { type Signal, signal } from '@preact/signals-core';

/** A writable signal that has no value of its own. */
export function derivedSignal(get: () => unknown, set: (value: unknown) => void): Signal {
  // All the methods of a signal go through its `value`.
  return Object.defineProperty(signal(), 'value', { get, set });
}
