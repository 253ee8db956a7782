import type { Signal } from '@preact/signals-core';
import { entryOf, isWritable, unexpected } from '@quoin/dom/support';
import { SOURCE, sourceOf } from '../data/row-source.ts';
import { type WeakCache, weakEntryOf } from '../data/weak-cache.ts';
import { partSignal, positionSignal } from './part-signal.ts';
import { rowSignalAt } from './row-signal.ts';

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

const fieldsOf = new WeakMap<Signal, WeakCache<PropertyKey, Signal>>();

function fieldOf(source: Signal, key: PropertyKey): Signal {
  if (!/^(string|number|symbol)$/.test(typeof key)) throw unexpected('a name or an index as the key of a field', key);
  const fields = entryOf(fieldsOf, source, () => new Map());
  const make = (): Signal =>
    SOURCE in source && /^\d+$/.test(String(key))
      ? positionSignal(source, sourceOf(source), Number(key))
      : partSignal(source, key);
  return rowSignalAt(source, key) ?? weakEntryOf(fields, key, make);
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
