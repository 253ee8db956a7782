import { own } from '@quoin/dom/support';
import { isRenderingString } from '../ownership/once.ts';

/** Holds each value only for as long as other code does. */
export type WeakCache<Key, Value> = Map<Key, { deref(): Value | undefined }>;

const cleanups = /* @__PURE__ */ new FinalizationRegistry<() => void>((cleanup) => cleanup());

/** A function of its own, since a closure inside `holdWeakly` would keep the value alive. */
function forgetter<Key>(cache: WeakCache<Key, unknown>, key: Key): () => void {
  return () => cache.get(key)?.deref() ?? cache.delete(key);
}

export function holdWeakly<Key, Value extends object>(cache: WeakCache<Key, Value>, key: Key, value: Value): Value {
  cache.set(key, new WeakRef(value));
  cleanups.register(value, forgetter(cache, key));
  return value;
}

/** The value for `key`, made if there is none. */
export function weakEntryOf<Key, Value extends object>(
  cache: WeakCache<Key, Value>,
  key: Key,
  make: () => Value,
): Value {
  const found = cache.get(key)?.deref();
  if (found) return found;
  const made = make();
  // A new WeakRef keeps its target until the task ends, and a server may render many pages in one task.
  if (!isRenderingString()) return holdWeakly(cache, key, made);
  cache.set(key, { deref: () => made });
  own(() => cache.delete(key));
  return made;
}
