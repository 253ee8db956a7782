import { checkEventKey } from '../mistakes/event-keys.ts';
import { checkKeyName } from '../mistakes/key-names.ts';
import { compileSelector } from '../selectors/selector.ts';
import { unexpected } from '../support/errors.ts';
import { own, type Stop } from '../support/owner.ts';
import { signalChecks } from '../support/warnings.ts';
import { extendEvent } from './helpers.ts';
import { isKeyAmong, partsOfChord } from './keys.ts';
import { Listener, type ListenerEntry } from './listener.ts';
import type { EventMap, HandlerOptions, QuoinEvent } from './types.ts';

let nextOrder = 0;

/** One key of an `on` map, with the state of its options. */
class Handler implements ListenerEntry {
  readonly order = nextOrder++;
  declare options: HandlerOptions;
  declare readonly selector: string;
  readonly #root: EventTarget;
  #listener: Listener | undefined;
  /** The calls that `debounce` has put off, by control, or else by the handler itself. */
  #timers: WeakMap<object, ReturnType<typeof setTimeout>> | undefined;
  #isSpent = false;

  constructor(root: EventTarget, selector: string) {
    this.#root = root;
    this.selector = selector;
  }

  set(type: string, options: HandlerOptions): void {
    this.options = options;
    if (this.#isSpent) return;
    const listener = Listener.of(this.#root, type, !!options.capture, !!options.passive);
    if (listener === this.#listener) return;
    this.#listener?.delete(this);
    (this.#listener = listener).add(this);
  }

  call(event: QuoinEvent, el: Element): void {
    const { keys, prevent, stop, debounce } = this.options;
    if (this.#isSpent || (keys && !isKeyAmong(event, keys))) return;
    if (prevent) event.preventDefault();
    if (stop) event.stopPropagation();
    const run = (): void => {
      if (this.options.once) {
        this.#isSpent = true;
        this.end();
      }
      if (DEV) signalChecks?.checkMutations();
      this.options.handler(event, el as HTMLElement);
      if (DEV) signalChecks?.checkMutations(`${event.type} ${this.selector}`.trim());
    };
    if (!debounce) run();
    else {
      const { target } = event;
      // An edit of one control does not make up for an edit of another.
      const subject = /^(input|change)$/.test(event.type) ? (target as EventTarget) : this;
      clearTimeout((this.#timers ??= new WeakMap()).get(subject));
      const timer = setTimeout(() => {
        if (!this.#listener) return;
        extendEvent(event, this.#root, target);
        run();
      }, debounce);
      this.#timers.set(subject, timer);
    }
  }

  end(): void {
    this.#listener?.delete(this);
    this.#listener = undefined;
  }
}

/** The handlers that one `on` map gives a root. Keys that stay from map to map keep their state. */
export class Handlers {
  readonly #root: EventTarget;
  #handlers = new Map<string, Handler>();

  constructor(root: EventTarget) {
    this.#root = root;
  }

  set(map: EventMap = {}): void {
    // All is checked first, so that a bad key changes nothing.
    const wanted = Object.entries(map).flatMap(([key, value]) => {
      if (!value) return [];
      const options = (typeof value === 'function' ? { handler: value } : value) as HandlerOptions;
      if (typeof options.handler !== 'function') throw unexpected(`a handler for "${key}"`, options.handler ?? value);
      const [type] = key.trim().split(/\s/);
      const selector = key.trim().slice(type.length).trim();
      if (DEV) checkEventKey(key, type, selector);
      if (DEV && Array.isArray(options.keys)) for (const name of options.keys) checkKeyName(name, partsOfChord(name));
      if (selector) compileSelector(selector);
      return { key, type, selector, options };
    });
    const previous = this.#handlers;
    this.#handlers = new Map();
    for (const { key, type, selector, options } of wanted) {
      const handler = previous.get(key) ?? new Handler(this.#root, selector);
      previous.delete(key);
      handler.set(type, options);
      this.#handlers.set(key, handler);
    }
    for (const handler of previous.values()) handler.end();
  }
}

/** Gives a root handlers until the running owner ends, or the result is called. */
export function listen(root: EventTarget, map: EventMap): Stop {
  const handlers = new Handlers(root);
  handlers.set(map);
  return own(() => handlers.set());
}
