import { batch, computed, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core';
import { entryOf, isWritable, partOf, unexpected, withPart } from '@quoin/dom/support';
import { loads } from './loads.ts';

type KeyOf<Value> = Value extends readonly unknown[] ? number : Value extends object ? keyof Value : never;
type Part<Value, Key> = Value extends object ? (Key extends keyof Value ? Value[Key] : undefined) : undefined;

/** What `Keys` lead to. A level that may be missing makes it optional. */
type PartAt<Value, Keys> = Keys extends [infer Key, ...infer Rest] ? PartAt<Part<Value, Key>, Rest> : Value;

/** `Keys`, with the right choices in the place of the first that is wrong. */
type Checked<Value, Keys> = Keys extends [infer Key, ...infer Rest]
  ? [Key] extends [KeyOf<Value>]
    ? [Key, ...Checked<Part<Value, Key>, Rest>]
    : [KeyOf<Value>, ...PropertyKey[]]
  : [];

/** What is kept for a signal that has fields. None of it holds the data, which may have left the signal. */
interface Source {
  fields: Map<PropertyKey, WeakRef<Signal>>;
  /** The copy that one of the fields last wrote. */
  copy?: WeakRef<object>;
  /** Changes at each write that does not come from one of the fields. */
  load: ReadonlySignal<object>;
}

const sources = new WeakMap<Signal, Source>();
const places = new WeakMap<Signal, [source: Signal, key: PropertyKey]>();
const cleanups = /* @__PURE__ */ new FinalizationRegistry<() => void>((cleanup) => cleanup());
const tokens = new WeakMap<object, object>();

/** Stands for a value in a computed, which would keep an object alive, and take NaN for a change each time. */
function tokenOf(value: unknown): unknown {
  if (Number.isNaN(value)) return tokens;
  return Object(value) === value ? entryOf(tokens, value as object, () => ({})) : value;
}

function sourceOf(signal: Signal): Source {
  return entryOf(sources, signal, () => {
    let load = {};
    const source: Source = {
      fields: new Map(),
      load: computed(() => {
        const holder = signal.value;
        if (holder && holder === source.copy?.deref()) return load;
        source.copy = undefined;
        return (load = {});
      }),
    };
    return source;
  });
}

function pathTo(signal: Signal): Signal[] {
  const place = places.get(signal);
  return place ? [signal, ...pathTo(place[0])] : [signal];
}

/**
 * Changes several signals at once. Fields of one signal are one write to it.
 * The deepest goes first, since a change to an array moves what is below it, and nothing above.
 */
export function update(...changes: [target: Signal, change: (value: never) => unknown][]): void {
  const results = new Map<Signal, unknown>();
  const read = (signal: Signal): unknown => {
    const place = places.get(signal);
    return place ? partOf(read(place[0]), place[1]) : results.has(signal) ? results.get(signal) : signal.peek();
  };
  const write = (signal: Signal, value: unknown): unknown => {
    const place = places.get(signal);
    if (!place) return results.set(signal, value);
    const holder = read(place[0]);
    const copy = withPart(holder, place[1], value);
    if (copy === holder) return undefined;
    const source = sourceOf(place[0]);
    // In a batch, it may not have seen the write before this one yet.
    source.load.peek();
    source.copy = new WeakRef(copy as object);
    return write(place[0], copy);
  };
  changes.sort(([a], [b]) => pathTo(b).length - pathTo(a).length);
  for (const [target, change] of changes) write(target, change(read(target) as never));
  batch(() => {
    for (const [signal, value] of results) signal.value = value;
  });
}

function makeField(source: Signal, key: PropertyKey): Signal {
  const token = computed(() => tokenOf(partOf(source.value, key)));
  // All the methods of a signal go through its `value`.
  const made: Signal = Object.defineProperty(signal(), 'value', {
    get() {
      token.value;
      return untracked(() => partOf(source.value, key));
    },
    set: (value) => update([made, () => value]),
  });
  places.set(made, [source, key]);
  loads.set(
    made,
    computed(() => {
      for (const each of pathTo(source)) sourceOf(each).load.value;
      return { value: made.peek() };
    }),
  );
  return made;
}

function fieldOf(source: Signal, key: PropertyKey): Signal {
  if (!/^(string|number|symbol)$/.test(typeof key)) throw unexpected('a name or an index as the key of a field', key);
  const { fields } = sourceOf(source);
  let found = fields.get(key)?.deref();
  if (!found) {
    fields.set(key, new WeakRef((found = makeField(source, key))));
    cleanups.register(found, forgetter(fields, key));
  }
  return found;
}

function forgetter(fields: Source['fields'], key: PropertyKey): () => void {
  return () => fields.get(key)?.deref() ?? fields.delete(key);
}

/**
 * A writable signal for one part of a signal that holds an object or array. A write replaces that with a changed copy.
 * @example { tag: 'input', bind: field(draft, 'address', 'city') }
 */
export function field<Value, Key extends keyof Value>(source: Signal<Value>, key: Key): Signal<Value[Key]>;
export function field<Value, const Keys extends PropertyKey[]>(
  source: Signal<Value>,
  ...keys: Keys extends Checked<Value, Keys> ? Keys : Checked<Value, Keys>
): Signal<PartAt<Value, Keys>>;
export function field(source: Signal, ...keys: PropertyKey[]): Signal {
  if (!isWritable(source)) throw unexpected('a signal that can be written as the source of a field', source);
  return keys.reduce(fieldOf, source);
}
