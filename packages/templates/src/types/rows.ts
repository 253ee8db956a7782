// Types a template's renderers from the row that it is declared for.

import type { BuiltIn } from '../formats/registry.ts';
import type { At, Items, Unwrapped } from './data.ts';
import type { Each, FormatKey, Paths, RendererKey } from './paths.ts';

// These keys exist only in types.
declare const SOURCE: unique symbol;
declare const MADE_FOR: unique symbol;
declare const TAKES: unique symbol;

/** Lets a list find the source of a template even if that has members too. */
export interface HasSource<Source> {
  readonly [SOURCE]?: { read(source: Source): void }['read'];
}

/** Carries the row of a declared type back to the call of `template`. */
export interface MadeFor<Row, Mark> {
  readonly [MADE_FOR]?: [row: Row, mark: Mark];
}

/** Has a list check its rows against those that its template was declared for. */
export interface Takes<Row> {
  readonly [TAKES]?: (row: Row) => void;
}

/** What a format gives for a value. A fallback may be any literal, and nothing is known of an app's own format. */
type Formatted<Value, Name> = Name extends 'undef'
  ? unknown extends Value
    ? unknown
    : NonNullable<Value> | ''
  : Name extends 'defaultValue'
    ? unknown extends Value
      ? unknown
      : NonNullable<Value> | string | number | boolean | null
    : Name extends keyof BuiltIn
      ? ReturnType<BuiltIn[Name]>
      : unknown;

type Step<Value, Key> = Key extends `:${infer Name}`
  ? Formatted<Value, Name>
  : Value extends null | undefined
    ? undefined
    : Key extends keyof Value
      ? Unwrapped<At<Value, Key>>
      : unknown;

/** What the renderer at the end of a path gets: the value, and the row or the item of the loop around it. */
type Given<Value, Path, Item> = Path extends readonly [infer Key, ...infer Rest]
  ? Rest extends []
    ? { value: Value; second: Key extends `${string}()` ? unknown : Item }
    : Key extends Each
      ? Given<Unwrapped<Items<NonNullable<Value>>>, Rest, Unwrapped<Items<NonNullable<Value>>>>
      : Given<Step<Value, Key>, Rest, Item>
  : never;

type NameIn<Path> = Path extends readonly [...unknown[], `this.${infer Call}`]
  ? Call extends `${infer Name}()`
    ? Name
    : Call
  : never;

type PathsTo<Name, Path> = Path extends unknown ? (Name extends NameIn<Path> ? Path : never) : never;

/** A method type, so that a renderer may name the arguments that the source gives it. */
type Renderer<Values extends { value: unknown; second: unknown }> = {
  render(value: Values['value'], row: Values['second'], ...more: never[]): unknown;
}['render'];

type AfterFormat<Path> = Extract<Path, readonly [...unknown[], FormatKey, RendererKey]>;

/** A renderer that follows a format may name any type, since an app can replace the format. */
type RenderersAt<Path, Data, Row, Names extends string> = {
  [Name in Names]?:
    | Renderer<Given<Data, PathsTo<Name, Path>, Row>>
    | (Name extends NameIn<AfterFormat<Path>> ? CallableFunction : never);
};

/** The renderers that a source names, with the types of their arguments. With no row, only a format before a renderer gives a type. */
export type Renderers<Source extends string, Row, Mark extends string> = unknown extends Row
  ? RenderersAt<Paths<Source>, unknown, unknown, NameIn<AfterFormat<Paths<Source>>>> | object
  : RenderersAt<Paths<Source>, Row & Record<Mark, boolean>, Row, NameIn<Paths<Source>>> & { [member: string]: unknown };
