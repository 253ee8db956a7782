// Changing data by copying it.

import { unexpected } from '@quoin/dom/support';

/** One part of some data. What all objects inherit, such as `__proto__` and `constructor`, is not data. */
export function partOf(holder: unknown, key: PropertyKey): unknown {
  if (holder == null || (key in Object.prototype && !Object.hasOwn(holder, key))) return undefined;
  return (holder as Record<PropertyKey, unknown>)[key];
}

/** JavaScript has no way to ask whether a class has private members, so this searches the source of the class and of its bases. */
function hasPrivateMembers(prototype: object | null): boolean {
  return (
    !!prototype &&
    prototype !== Object.prototype &&
    (/this\.#/.test(`${prototype.constructor}`) || hasPrivateMembers(Object.getPrototypeOf(prototype)))
  );
}

/** A copy of a Map, a Date or an object with private members would lack its content. */
export function canCopy(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    !(
      Symbol.toStringTag in (value as object) ||
      value instanceof Date ||
      hasPrivateMembers(Object.getPrototypeOf(value))
    )
  );
}

function copyOf(original: object): object {
  const copy = Object.setPrototypeOf({ ...original }, Object.getPrototypeOf(original));
  // The spread has turned each getter into its present value.
  for (const name of Object.getOwnPropertyNames(original)) {
    const descriptor = Object.getOwnPropertyDescriptor(original, name);
    if (descriptor?.get) Object.defineProperty(copy, name, { ...descriptor, configurable: true });
  }
  return copy;
}

/** A copy of `holder` with one part changed. If there is no holder, a number makes an array and a name an object. */
export function withPart(holder: unknown, key: PropertyKey, value: unknown): unknown {
  if (Object.is(partOf(holder, key), value)) return holder;
  const original = holder ?? (typeof key === 'number' ? [] : {});
  if (!canCopy(original))
    throw unexpected(`an object or array to hold "${String(key)}", with no private members`, original);
  const copy = Array.isArray(original) ? original.slice() : copyOf(original as object);
  // An assignment to `__proto__` would change the prototype.
  return Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
}
