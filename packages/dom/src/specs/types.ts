import type { ElementOf, EventMap, HandlersFor } from '../events/types.ts';
import type { Live, Readable } from '../support/values.ts';
import type { Raw, View } from '../support/views.ts';

type Nothing = null | undefined | boolean;

/** Class names: a string, an array, or `{ name: on }`. */
export type Classes = string | Nothing | readonly Live<Classes>[] | { readonly [name: string]: unknown };

/** Inline styles: a string, or an object with camelCase, dashed or `--custom` names. */
export type Styles = string | Nothing | { readonly [name: string]: Live<string | number | Nothing> };

/** Runs once the element is in its place, and may return a cleanup. A method type, so it may name a subclass. */
export type Ref<El = HTMLElement> = { ref(el: El): unknown }['ref'];

interface SpecWith<Tag extends string, On> {
  tag?: Tag;
  cls?: Live<Classes>;
  style?: Live<Styles>;
  /** Content as text: the place for data. */
  text?: unknown;
  /** Content as markup, for strings that the author trusts. */
  html?: Live<string | number | Nothing | Raw | View>;
  children?: Child;
  cn?: Child;
  on?: On;
  key?: unknown;
  /** `CallableFunction` admits a ref that names an SVG element. */
  ref?:
    | Ref<ElementOf<Tag>>
    | CallableFunction
    | readonly (Ref<ElementOf<Tag>> | CallableFunction | Nothing)[]
    | Nothing;
  bind?: { readonly brand: symbol; value: unknown };
  /** As `bind`, but the signal is written only when the user commits the edit. */
  'bind.lazy'?: { readonly brand: symbol; value: unknown };
  props?: { readonly [name: string]: unknown };
  [attribute: string]: unknown;
}

/** An element, described. Keys that `SpecWith` does not list are attributes. `Tag` types the `el` of `on` and `ref`. */
export interface Spec<Tag extends string = string> extends SpecWith<Tag, EventMap<ElementOf<Tag>>> {}

/** What is attached to an element, and not written to it. */
export type Directives = Pick<Spec, 'on' | 'ref' | 'bind' | 'bind.lazy'>;

/**
 * An array of children. If `Child` held `readonly Child[]` itself, TypeScript would report a bad entry on the outermost
 * spec. It looks inside only for a type that is not quite an array, and that has more of an array's keys than a spec has.
 */
interface Children
  extends Omit<readonly Child[], 'toLocaleString'>,
    Partial<Record<Exclude<keyof unknown[], keyof (readonly unknown[])>, unknown>> {
  readonly [index: `${number}`]: Child;
  toLocaleString: unknown;
}

type OtherChild = string | number | bigint | Nothing | Node | Raw | View | Children | Readable<Child> | (() => Child);

/** Anything that can be rendered. */
export type Child = Spec | OtherChild;

/** A child as an argument, where the tag of a spec and the keys of its `on` can be inferred. */
export type ExactChild<Tag extends string, Keys extends PropertyKey> =
  SpecWith<Tag, HandlersFor<Keys, ElementOf<Tag>>> | OtherChild;

/** An element, its id or, failing that, a selector. */
export type Target = Element | ShadowRoot | string;
