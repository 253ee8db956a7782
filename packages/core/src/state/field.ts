import { computed, type Signal, signal } from '@preact/signals-core';
import { entryOf, unexpected } from '@quoin/dom/support';
import { isWritable, partOf, withPart } from './changes.ts';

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

const fields = new WeakMap<Signal, Map<PropertyKey, Signal>>();

/** Stands for NaN, which a computed would take for a change each time. */
const NOT_A_NUMBER = Symbol();

function makeField(source: Signal, key: PropertyKey): Signal {
  const part = computed(() => {
    const value = partOf(source.value, key);
    return Number.isNaN(value) ? NOT_A_NUMBER : value;
  });
  // All the methods of a signal go through its `value`.
  return Object.defineProperty(signal(), 'value', {
    get: () => (part.value === NOT_A_NUMBER ? Number.NaN : part.value),
    set(value) {
      source.value = withPart(source.peek(), key, value);
    },
  });
}

function fieldOf(source: Signal, key: PropertyKey): Signal {
  if (!/^(string|number|symbol)$/.test(typeof key)) throw unexpected('a name or an index as the key of a field', key);
  const known = entryOf(fields, source, () => new Map());
  return entryOf(known, key, () => makeField(source, key));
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
