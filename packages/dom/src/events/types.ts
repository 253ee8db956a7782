/** What Quoin adds to the native event. */
export interface EventHelpers {
  /**
   * The nearest element, from the target up, that matches. `depth` is a number of levels (50 by default; the
   * target is level 1), or an element at which to stop, itself left out.
   */
  getTarget<Found extends Element = HTMLElement>(selector?: string, depth?: number | Element): Found | null;
  /** Whether the target is `el` or inside it. */
  within(el: Node | string): boolean;
  /** The pointer's position on the page. */
  getXY(): [x: number, y: number];
  /** Stops propagation and prevents the default. */
  stopEvent(): void;
}

/** A native event, with helpers. */
export type QuoinEvent<Native extends Event = Event> = Native & EventHelpers;

/** `el` is the element that matched. A method type, so that a handler may name a subclass for either argument. */
export type HandlerFunction<Native extends Event = Event, El = HTMLElement> = {
  handler(e: QuoinEvent<Native>, el: El): unknown;
}['handler'];

export interface HandlerOptions<Native extends Event = Event, El = HTMLElement> {
  handler: HandlerFunction<Native, El>;
  once?: boolean;
  capture?: boolean;
  passive?: boolean;
  /** Calls `preventDefault()` at once, even if the handler is debounced. */
  prevent?: boolean;
  /** Calls `stopPropagation()` at once. */
  stop?: boolean;
  /** Waits until no event has come for this many milliseconds. */
  debounce?: number;
  /** Takes only these keys, and none from an IME. Each is a `key` value, `'Space'`, or a chord such as `'Mod+z'`. */
  keys?: readonly string[];
}

export type Handler<Native extends Event = Event, El = HTMLElement> =
  HandlerFunction<Native, El> | HandlerOptions<Native, El> | false | null | undefined;

export type Events = HTMLElementEventMap;

/** The element of an HTML tag. */
export type ElementOf<Tag> = string extends Tag
  ? HTMLElement
  : Tag extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Tag]
    : HTMLElement;

/** What is before the first `Mark` in a text, or else all of it. */
type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;
type LastStep<Text> = Text extends `${string} ${infer Rest}` ? LastStep<Rest> : Text;
type WithoutBrackets<Text> = Text extends `${infer Start}[${string}]${infer Rest}`
  ? WithoutBrackets<`${Start}${Rest}`>
  : Text;

/** The tag in the last step of a selector, unless it is a list or has arguments. */
type TagIn<Selector> = Selector extends `${string}${',' | '('}${string}`
  ? ''
  : LastStep<Selector> extends `${string}${'>' | '+' | '~' | '/'}${string}`
    ? ''
    : Before<Before<Before<LastStep<Selector>, '.'>, '#'>, ':'>;

type HandlerFor<Key, Root> = Key extends keyof Events
  ? Handler<Events[Key], Root>
  : Key extends `${infer Type extends keyof Events} ${infer Selector}`
    ? Handler<Events[Type], ElementOf<TagIn<WithoutBrackets<Selector>>>>
    : unknown;

/** The keys of an `on` map whose keys cannot be inferred. Each tag adds one for every event, so only controls are here. */
export type UsualKeys =
  keyof Events | `${keyof Events} ${'input' | 'select' | 'textarea' | 'button' | 'form' | 'dialog' | 'details'}`;

/** Handlers by `'type'` or `'type selector'`. The types of the event and of the element follow from the key. */
export type EventMap<Root = HTMLElement> = HandlersFor<UsualKeys, Root>;

/** The handlers for some keys. The pattern keys of `AnySelector` would clash with inferred keys, so are added only if there are none. */
export type HandlersFor<Keys extends PropertyKey, Root> = { [Key in Keys]?: NoInfer<HandlerFor<Key, Root>> } & ([
  UsualKeys,
] extends [Keys]
  ? AnySelector
  : unknown) & { [key: string]: unknown };

type AnySelector = { [Type in keyof Events as `${Type} ${string}`]?: Handler<Events[Type]> };

/** The part of an `EventMap` whose keys have a selector. */
export type SelectorHandlers = HandlersFor<Exclude<UsualKeys, keyof Events>, HTMLElement> & AnySelector;
