// Changing data by copying it.

import { unexpected } from './errors.ts';
import { isSignal } from './values.ts';

/** One part of some data. What all objects inherit, such as `__proto__` and `constructor`, is not data. */
export function partOf(holder: unknown, key: PropertyKey): unknown {
  if (holder == null || (key in Object.prototype && !Object.hasOwn(holder, key))) return undefined;
  return (holder as Record<PropertyKey, unknown>)[key];
}

/** A copy of `holder` with one part changed. If there is no holder, a number makes an array and a name an object. */
export function withPart(holder: unknown, key: PropertyKey, value: unknown): unknown {
  if (Object.is(partOf(holder, key), value)) return holder;
  const original = holder ?? (typeof key === 'number' ? [] : {});
  if (typeof original !== 'object' || Symbol.toStringTag in original || original instanceof Date) {
    throw unexpected(`an object or array to hold "${String(key)}"`, original);
  }
  const copy = Array.isArray(original)
    ? original.slice()
    : Object.setPrototypeOf({ ...original }, Object.getPrototypeOf(original));
  // An assignment to `__proto__` would change the prototype.
  return Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Whether a value is a signal, and not a computed. */
export function isWritable(value: unknown): value is { value: unknown } {
  let holder = isSignal(value) ? value : null;
  while (holder && !Object.hasOwn(holder, 'value')) holder = Object.getPrototypeOf(holder);
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, 'value');
  return !!(descriptor?.set ?? descriptor?.writable);
}
