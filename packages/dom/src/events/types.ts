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
export type HandlerFunction<Native extends Event = Event> = {
  handler(e: QuoinEvent<Native>, el: HTMLElement): unknown;
}['handler'];

export interface HandlerOptions<Native extends Event = Event> {
  handler: HandlerFunction<Native>;
  once?: boolean;
  capture?: boolean;
  passive?: boolean;
  /** Calls `preventDefault()` at once, even if the handler is debounced. */
  prevent?: boolean;
  /** Calls `stopPropagation()` at once. */
  stop?: boolean;
  /** Waits until no event has come for this many milliseconds. */
  debounce?: number;
  /** Takes only key events with one of these `key` values, and none from an IME. */
  keys?: readonly string[];
}

export type Handler<Native extends Event = Event> =
  HandlerFunction<Native> | HandlerOptions<Native> | false | null | undefined;

type Events = HTMLElementEventMap;

/** Handlers by `'type'` or `'type selector'`. The type of the event follows from the key. */
export type EventMap = { [Type in keyof Events]?: Handler<Events[Type]> } & {
  [Type in keyof Events as `${Type} ${string}`]?: Handler<Events[Type]>;
} & { [key: string]: unknown };
