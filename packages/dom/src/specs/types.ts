import type { ElementOf, HandlersFor, SelectorHandlers } from '../events/types.ts';
import type { Live, Readable } from '../support/values.ts';
import type { Raw, View } from '../support/views.ts';
import type { Anything, AttributesOf, GlobalAttributes, KnownTag } from './attribute-types.ts';
import type { As, CallbackFor, OwnHandlers } from './callback-types.ts';

type Nothing = null | undefined | boolean;

/** Any tag, with the known ones in sight. */
export type TagName = KnownTag | (string & {});

/** Class names: a string, an array, or `{ name: on }`. */
export type Classes = string | Nothing | readonly Live<Classes>[] | { readonly [name: string]: unknown };

/** Inline styles: a string, or an object with camelCase, dashed or `--custom` names. */
export type Styles = string | Nothing | { readonly [name: string]: Live<string | number | Nothing> };

/** Runs once the element is in its place, and may return a cleanup. A method type, so that a ref may name a subclass. */
export type Ref<El = HTMLElement> = { ref(el: El): unknown }['ref'];

/** The keys that are not attributes, but for `tag`. */
interface Reserved<On, OwnRef> {
  cls?: Live<Classes>;
  style?: Live<Styles>;
  /** Content as text: the place for data. */
  text?: unknown;
  /** Content as markup. Markup that could run script is an error, unless it is `raw`. */
  html?: Live<string | number | Nothing | Raw | View>;
  children?: Child;
  cn?: Child;
  on?: On;
  key?: unknown;
  /** `CallableFunction` admits a ref that names an SVG element. */
  ref?: OwnRef | CallableFunction | readonly (OwnRef | CallableFunction | Nothing)[] | Nothing;
  bind?: { readonly brand: symbol; value: unknown };
  /** As `bind`, but the signal is written only when the user commits the edit. */
  'bind.lazy'?: { readonly brand: symbol; value: unknown };
  props?: { readonly [name: string]: unknown };
  [attribute: string]: unknown;
  /** An editor looks here too for the entries of an array of children, and `unknown` would hide what they may be. */
  [index: number]: Anything;
}

interface SpecWith<Tag, On, OwnRef> extends Reserved<On, OwnRef>, GlobalAttributes {
  tag?: Tag;
}

/** An element, described. Keys that are not reserved are attributes. `Tag` types the `el` of `on` and `ref`. */
export interface Spec<Tag extends string = TagName>
  extends SpecWith<
    Tag,
    OwnHandlers<As<'last'>, As<ElementOf<Tag>>> & SelectorHandlers,
    CallbackFor<As<'last'>, As<ElementOf<Tag>>>
  > {}

/** What is attached to an element, and not written to it. */
export type Directives = Pick<Spec, 'on' | 'ref' | 'bind' | 'bind.lazy'>;

/**
 * An array of children. If `Child` held `readonly Child[]` itself, TypeScript would report a bad entry on the outermost
 * spec. TypeScript looks inside only for a type that is not quite an array, and that has more of an array's keys than a spec has.
 */
interface Children extends Partial<Record<keyof unknown[] & string, unknown>> {
  readonly [index: number | `${number}`]: Child;
  readonly [Symbol.unscopables]: unknown;
}

type TextChild = string | number | bigint | Nothing;
type Instance = Node | Raw | View;
type Holder = Children | Readable<Child> | (() => Child);

declare const HINT: unique symbol;

/** No value has this type. A union member that extends `Hint` only tells the editor what to suggest. */
interface Hint {
  readonly [HINT]: never;
}

interface HintFor<out Tag, in out Rank, in out Name>
  extends Hint,
    Reserved<OwnHandlers<Rank, Name>, CallbackFor<Rank, Name>> {
  tag: Tag;
}

type TagHints<Tag = KnownTag> = Tag extends unknown
  ? HintFor<Tag, As<'tag'>, As<ElementOf<Tag>>> & AttributesOf<Tag>
  : never;

/** An error inside a spec is shown at its place only if all members that allow its `tag` have the key in question. */
type Untagged = { readonly tag?: undefined };

/** A custom element with a `tag` property is not `Untagged`, so it needs this member, which has the keys that errors are shown at. */
interface WithTag extends Partial<Record<keyof Directives | 'cls' | 'html' | 'cn' | 'props', Hint>> {
  tag: unknown;
  children: { namedItem: unknown };
  style: { cssText: string };
}

/** Of a union in `NoInfer`, an editor suggests only the keys that all members have, and so none of a node's. */
type Unsuggested<Union> = NoInfer<Union>;

/** Anything that can be rendered. */
export type Child =
  | Unsuggested<(Node | Hint) & WithTag>
  | Unsuggested<Instance & Untagged>
  | Spec
  | HintFor<undefined, As<'first'>, As<HTMLElement>>
  | TagHints
  | TextChild
  | (Holder & Untagged);

/** A child as an argument, where the tag of a spec and the keys of its `on` can be inferred. */
export type ExactChild<Tag extends string, Keys extends PropertyKey> =
  | SpecWith<Tag, HandlersFor<Keys, ElementOf<Tag>>, Ref<NoInfer<ElementOf<Tag>>>>
  | (Hint & NoInfer<AttributesOf<Tag>>)
  | Hint
  | TextChild
  | Unsuggested<Instance>
  | Holder;

/** An element, its id or, failing that, a selector. */
export type Target = Element | ShadowRoot | string;
