// Checks data against the fields that a source reads.

import type { Readable } from '@quoin/dom/support';
import type { Each, FormatKey, Paths, RendererKey, Unknown } from './paths.ts';

export type Unwrapped<Value> =
  Value extends Readable<infer Held> ? Held : Value extends () => infer Result ? Result : Value;
type KeysOf<Value> = Value extends unknown ? keyof Value : never;
export type At<Value, Key> = Value extends unknown ? (Key extends keyof Value ? Value[Key] : never) : never;
export type Items<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/** Keys that ask nothing of the data. */
type Unchecked = Unknown | RendererKey | FormatKey | `${number}` | keyof typeof Object.prototype | '__proto__';

/** The first key of `Wanted` that `Data` lacks. An optional key counts as present. */
type Lacking<Data, Wanted, Value = NonNullable<Unwrapped<Data>>> = unknown extends Data
  ? never
  : [Value] extends [never]
    ? never
    : Wanted extends readonly [infer Key, ...infer Rest]
      ? Key extends Unchecked
        ? never
        : Key extends Each
          ? Lacking<Items<Value>, Rest>
          : Key extends KeysOf<Value>
            ? Lacking<At<Value, Key>, Rest>
            : Key
      : never;

type Heads<Wanted> = Exclude<Wanted extends readonly [infer Key extends string, ...unknown[]] ? Key : never, Unchecked>;
type Tails<Wanted, Key> = Wanted extends readonly [Key, ...infer Rest] ? Rest : never;

/** An object with every wanted key. A generic row can be checked against this, where `Lacking` must wait. */
type Having<Wanted> = [Heads<Wanted>] extends [never]
  ? unknown
  : Each extends Heads<Wanted>
    ? readonly Having<Tails<Wanted, Each>>[]
    : { readonly [Key in Heads<Wanted>]: Having<Tails<Wanted, Key>> | null | undefined };

/** The paths that the data must supply, since they do not start at the name of a list's mark. */
type DataPaths<Source extends string, Mark> = Exclude<Paths<Source>, readonly [Mark, ...unknown[]]>;

/** Data that certainly has all that `Source` reads. */
type Complete<Source extends string, Mark = never> = Having<DataPaths<Source, Mark>>;

/** `unknown` if `Data` has all that `Source` reads, if only optionally; else a type that names what it lacks. */
export type Fits<Source extends string, Data, Mark = never> = [Lacking<Data, DataPaths<Source, Mark>>] extends [never]
  ? unknown
  : { 'lacks the field': Lacking<Data, DataPaths<Source, Mark>> };

/** The data for a template with this source. */
export type DataFor<Source extends string, Data, Mark = never> = Data &
  (Complete<Source, Mark> | Fits<Source, Data, Mark>);
