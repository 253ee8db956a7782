// Types a template's renderers from the row that it is declared for.

import type { At, Items, Unwrapped } from './data.ts';
import type { Each, Paths } from './paths.ts';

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

type Step<Value, Key> = Value extends null | undefined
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

/** The renderers that a source names, with the types of the fields that they get. */
export type Renderers<Source extends string, Row, Mark extends string> = {
  [Name in NameIn<Paths<Source>>]?: Renderer<Given<Row & Record<Mark, boolean>, PathsTo<Name, Paths<Source>>, Row>>;
} & { [member: string]: unknown };
