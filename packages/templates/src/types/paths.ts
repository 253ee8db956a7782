// These types read a literal source the way that the parser does, but only as far as they can be sure.
// What they cannot follow asks nothing of the data.

type Path = readonly string[];

/** Stands in a path for each item of a `<tpl for>`. */
export type Each = '[]';

/** Stands in a path for a loop over something that the types cannot follow. */
export type Unknown = '?';

/** Ends the path of a field that goes to a renderer. It has brackets if the call has arguments. */
export type RendererKey = `this.${string}`;

/** Stands in a path for a format that the field goes through on its way to a renderer. */
export type FormatKey = `:${string}`;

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
type IsChain<Text extends string> = Text extends `${infer First}(${string})`
  ? IsChain<First>
  : Text extends `${infer First}:${infer Rest}`
    ? IsChain<First> extends true
      ? IsChain<Rest>
      : false
    : Text extends `this.${infer Name}`
      ? IsName<Name>
      : Text extends `${number}${string}` | `${string}-${string}`
        ? false
        : IsName<Text>;

/** A chain with `!` in place of the arguments of each call. */
type Bare<Chain extends string> = Chain extends `${infer First}(${string}):${infer Rest}`
  ? `${First}!:${Bare<Rest>}`
  : Chain extends `${infer First}(${string}`
    ? `${First}!`
    : Chain;

type StepFor<Call> = Call extends RendererKey
  ? Unknown
  : Call extends `${infer Name}!`
    ? `:${Name}`
    : `:${Call & string}`;

/** The steps that a bare chain adds to a path, once for each renderer. */
type Calls<Chain extends string, Before extends Path = []> = Chain extends `${infer First}:${infer Rest}`
  ? Calls<First, Before> | Calls<Rest, [...Before, StepFor<First>]>
  : Chain extends `this.${infer Name}!`
    ? [...Before, `this.${Name}()`]
    : Chain extends RendererKey
      ? [...Before, Chain]
      : [];

/** The path of the text between a field's brackets. If an argument has a colon, it may be no field, and so asks for no data. */
type FieldPath<Text extends string> =
  IsShort<Text> extends false
    ? never
    : Text extends `${infer Name}:${infer Chain}`
      ? IsChain<Chain> extends true
        ? [...(Name extends '.' ? [] : ToPath<Name>), ...Calls<Bare<Chain>>]
        : Chain extends `${string}):this.${string}`
          ? [Unknown, ...Calls<Bare<Chain>>]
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
export type Paths<Source extends string> = string extends Source
  ? never
  : Source extends `${string}<${'STYLE' | 'SCRIPT' | 'Style' | 'Script'}${string}`
    ? never
    : Scan<Source, Source>;
