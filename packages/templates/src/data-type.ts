// These types read a literal source the way that the parser does, but only as far as they can be sure.
// What they cannot follow asks nothing of the data.

import type { Readable } from '@quoin/dom/support';

type Path = readonly string[];

/** Stands in a path for each item of a `<tpl for>`. */
type Each = '[]';

/** Stands in a path for a loop over something that the types cannot follow. */
type Unknown = '?';

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Punctuation = Characters<' \n\r\t!"#%&\'()*+,./:;<=>?@[\\]^`{|}~'>;

/** A letter or digit that is certainly one: in ASCII, or with two cases. */
type IsNameCharacter<Character extends string> =
  Character extends Characters<'0123456789_$-'>
    ? true
    : Uppercase<Character> extends Lowercase<Character>
      ? false
      : true;

type IsName<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation
    ? false
    : IsNameCharacter<First> extends false
      ? false
      : Rest extends ''
        ? true
        : IsName<Rest>
  : false;

type IsShort<
  Text extends string,
  Left extends string = '..........',
> = Text extends `${infer _1}${infer _2}${infer _3}${infer _4}${infer _5}${infer _6}${infer _7}${infer _8}${infer Rest}`
  ? Left extends `.${infer Fewer}`
    ? IsShort<Rest, Fewer>
    : false
  : true;

/** `a.b` and `['a b']` as a path; never for anything else. */
type ToPath<Text extends string, Found extends Path = []> = Text extends `[${"'" | '"'}${infer Key}${"'" | '"'}]`
  ? Key extends `${string}${"'" | '"' | '\\'}${string}`
    ? never
    : [...Found, Key]
  : Text extends `${infer Key}.${infer Rest}`
    ? IsName<Key> extends true
      ? ToPath<Rest, [...Found, Key]>
      : never
    : IsName<Text> extends true
      ? [...Found, Text]
      : never;

/** Whether this is certainly a chain of formats, as in `trim:this.fn(1)`. */
type IsChain<Text extends string> = Text extends `${infer Call}(${string})`
  ? IsChain<Call>
  : Text extends `${infer Call}:${infer Rest}`
    ? IsChain<Call> extends true
      ? IsChain<Rest>
      : false
    : Text extends `this.${infer Name}`
      ? IsName<Name>
      : Text extends `${number}${string}` | `${string}-${string}`
        ? false
        : IsName<Text>;

/** The path of the text between a field's brackets. */
type FieldPath<Text extends string> =
  IsShort<Text> extends false
    ? never
    : Text extends `${infer Name}:${infer Chain}`
      ? IsChain<Chain> extends true
        ? ToPath<Name>
        : never
      : ToPath<Text>;

/** `Scopes` holds the path of each open block, the innermost first. */
type InScope<Found, Scopes extends Path[]> = Found extends Path
  ? [Scopes[0], Found[0]] extends [readonly [string, ...string[]], 'parent']
    ? never
    : [...Scopes[0], ...Found]
  : never;

type LoopScope<Text extends string, Scopes extends Path[]> = Text extends '.'
  ? [...Scopes[0], Each]
  : [InScope<FieldPath<Text>, Scopes>] extends [never]
    ? [Unknown]
    : [...InScope<FieldPath<Text>, Scopes>, Each];

type BracePaths<Text extends string, Found = never, Steps extends 0[] = []> = Steps['length'] extends 900
  ? Found
  : Text extends `${string}{${infer Rest}`
    ? BracePaths<Rest, Found | (Rest extends `${infer Inner}}${string}` ? FieldPath<Inner> : never), [...Steps, 0]>
    : Found;

type AnglePath<Rest extends string, Source extends string> = Rest extends `${infer Inner}>${string}`
  ? Inner extends `${string}:${string}`
    ? Lowercase<Source> extends `${string}</${Lowercase<Inner>}${string}`
      ? never
      : FieldPath<Inner>
    : never
  : never;

type After<Text extends string, End extends string> = Text extends `${string}${End}${infer Rest}` ? Rest : '';

/** Goes from one "<" to the next, and gathers the paths of all fields. */
type Scan<
  Text extends string,
  Source extends string,
  Scopes extends Path[] = [[]],
  Found = never,
  Steps extends 0[] = [],
> = Steps['length'] extends 900
  ? Found
  : Text extends `${infer Before}<${infer Rest}`
    ? Scan<
        Rest extends `style${string}`
          ? After<Rest, '</style'>
          : Rest extends `script${string}`
            ? After<Rest, '</script'>
            : Rest,
        Source,
        NextScopes<Rest, Scopes>,
        | Found
        | InScope<BracePaths<Before> | AnglePath<Rest, Source>, Scopes>
        | (Rest extends `tpl for="${infer List}"${string}` ? InScope<FieldPath<List>, Scopes> : never),
        [...Steps, 0]
      >
    : Found | InScope<BracePaths<Text>, Scopes>;

type NextScopes<Rest extends string, Scopes extends Path[]> = Rest extends `/tpl${string}`
  ? Scopes extends [Path, ...infer Outer extends [Path, ...Path[]]]
    ? Outer
    : Scopes
  : Rest extends `tpl for="${infer List}"${string}`
    ? [LoopScope<List, Scopes>, ...Scopes]
    : Rest extends `tpl if${string}`
      ? [Scopes[0], ...Scopes]
      : Rest extends `tpl else${string}`
        ? Scopes
        : Rest extends `tpl${string}`
          ? [[Unknown], ...Scopes]
          : Scopes;

/** The path of every field that a literal source certainly reads. */
type Paths<Source extends string> = string extends Source
  ? never
  : Source extends `${string}<${'STYLE' | 'SCRIPT' | 'Style' | 'Script'}${string}`
    ? never
    : Scan<Source, Source>;

type Unwrapped<Value> = Value extends Readable<infer Held> ? Held : Value extends () => infer Result ? Result : Value;
type KeysOf<Value> = Value extends unknown ? keyof Value : never;
type At<Value, Key> = Value extends unknown ? (Key extends keyof Value ? Value[Key] : never) : never;
type Items<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/** Keys that ask nothing of the data. */
type Unchecked = Unknown | `${number}` | keyof typeof Object.prototype | '__proto__';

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
export type Complete<Source extends string, Mark = never> = Having<DataPaths<Source, Mark>>;

/** `unknown` if `Data` has all that `Source` reads, if only optionally; else a type that names what it lacks. */
export type Fits<Source extends string, Data, Mark = never> = [Lacking<Data, DataPaths<Source, Mark>>] extends [never]
  ? unknown
  : { 'lacks the field': Lacking<Data, DataPaths<Source, Mark>> };

/** The data for a template with this source. */
export type DataFor<Source extends string, Data> = Data & (Complete<Source> | Fits<Source, Data>);
