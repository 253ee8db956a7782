import type { EventMap } from '../events/types.ts';
import type { Live, Readable } from '../support/values.ts';
import type { Raw, View } from '../support/views.ts';

type Nothing = null | undefined | boolean;

/** Class names: a string, an array, or `{ name: on }`. */
export type Classes = string | Nothing | readonly Live<Classes>[] | { readonly [name: string]: unknown };

/** Inline styles: a string, or an object with camelCase, dashed or `--custom` names. */
export type Styles = string | Nothing | { readonly [name: string]: Live<string | number | Nothing> };

/** Runs once the element is in its place, and may return a cleanup. A method type, so it may name a subclass. */
export type Ref = { ref(el: HTMLElement): unknown }['ref'];

/** An element, described. Keys that are not listed here are attributes. */
export interface Spec {
  tag?: string;
  cls?: Live<Classes>;
  style?: Live<Styles>;
  /** Content as text: the place for data. */
  text?: unknown;
  /** Content as markup, for strings that the author trusts. */
  html?: Live<string | number | Nothing | Raw | View>;
  children?: Child;
  cn?: Child;
  on?: EventMap;
  key?: unknown;
  /** `CallableFunction` admits a ref that names an SVG element. */
  ref?: Ref | CallableFunction | readonly (Ref | CallableFunction | Nothing)[] | Nothing;
  bind?: { readonly brand: symbol; value: unknown };
  props?: { readonly [name: string]: unknown };
  [attribute: string]: unknown;
}

/** What is attached to an element, and not written to it. */
export type Wishes = Pick<Spec, 'on' | 'ref' | 'bind'>;

/** Anything that can be rendered. */
export type Child =
  Spec | string | number | bigint | Nothing | Node | Raw | View | readonly Child[] | Readable<Child> | (() => Child);

/** An element, its id or, failing that, a selector. */
export type Target = Element | ShadowRoot | string;
