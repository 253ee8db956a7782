const CACHE_SIZE = 1000;

/** Remembers what `make` gives for each key. A full cache starts again, so it stays bounded. */
export function cached<Key, Value>(make: (key: Key) => Value, cache: Map<Key, Value> = new Map()): (key: Key) => Value {
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size >= CACHE_SIZE) cache.clear();
      cache.set(key, (value = make(key)));
    }
    return value;
  };
}

/** The entry for `key`, made on first use. */
export function entryOf<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}
