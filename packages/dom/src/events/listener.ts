import { entryOf } from '../support/cache.ts';
import { report } from '../support/errors.ts';
import { runOwned } from '../support/owner.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { extendEvent, type Handling, handlingOf, scopeOf } from './helpers.ts';
import { SelectorIndex } from './selector-index.ts';
import type { QuoinEvent } from './types.ts';

/** One handler on a root. With no selector, it is for the root itself. */
export interface ListenerEntry {
  selector: string;
  order: number;
  call(event: QuoinEvent, el: Element): void;
}

export interface Match {
  el: Element;
  entries: ListenerEntry[];
}

/** The handlers to call on each root. The first root settles this for all roots, since handlers change the tree. */
type Plan = { listener: Listener; matches: Match[] }[];

// The listeners of a root, by event type and mode.
const LISTENERS: unique symbol = Symbol();
type Root = EventTarget & { [LISTENERS]?: Map<string, Listener> };

/** The socket for bound controls, whose edits are written before any handler runs. Returns true if it has called the handlers itself. */
let takeEdit: ((event: Event) => boolean) | undefined;

export function setTakeEdit(take: typeof takeEdit): void {
  takeEdit = take;
}

export function listenersOf(root: Root): Listener[] {
  return [...(root[LISTENERS]?.values() ?? [])];
}

// These events are frequent and always bubble, so they need no capturing listener.
const INPUT_EVENT = /^(click|key(down|up)|(mouse|pointer)(down|up|move|over|out))$/;

/** The target and what is above it, as `root` sees them: not the inside of other shadow trees. */
function pathOf(event: Event, root: EventTarget): EventTarget[] {
  const path: EventTarget[] = [];
  for (let node = event.target as Node | null; node; node = node.parentNode) path.push(node);
  if (path.includes(root)) return path;
  // The target is slotted or already removed, or the root is a window.
  const scope = unshadowed(scopeOf(root));
  return (event.composedPath() as Node[]).filter(
    (node) => node === root || (node.nodeType && (!node.isConnected || scope.contains(node))),
  );
}

/** How a root hears one event type in one mode, for any number of handlers. */
export class Listener {
  readonly #entries = new Set<ListenerEntry>();
  #index: SelectorIndex<ListenerEntry> | undefined;
  #own: ListenerEntry[] = [];
  declare readonly root: Root;
  declare readonly type: string;
  readonly #mode: string;
  declare readonly options: { capture: boolean; passive: boolean };
  /** An event that does not bubble reaches the root from inside only while capturing. */
  readonly #onCapture = (event: Event): void => {
    if (!event.bubbles && event.eventPhase === Event.CAPTURING_PHASE) this.handleEvent(event);
  };

  /** The listener of `root` for these options. It lasts as long as it has entries. */
  static of(root: Root, type: string, capture: boolean, passive: boolean): Listener {
    const mode = `${type} ${capture} ${passive}`;
    return entryOf((root[LISTENERS] ??= new Map()), mode, () => new Listener(root, type, mode, { capture, passive }));
  }

  constructor(root: Root, type: string, mode: string, options: { capture: boolean; passive: boolean }) {
    this.root = root;
    this.type = type;
    this.#mode = mode;
    this.options = options;
    root.addEventListener(type, this, options);
  }

  add(entry: ListenerEntry): void {
    this.#entries.add(entry);
    this.#index = undefined;
    if (entry.selector && !this.options.capture && !INPUT_EVENT.test(this.type)) {
      // Adding the same listener a second time does nothing.
      this.root.addEventListener(this.type, this.#onCapture, { ...this.options, capture: true });
    }
  }

  delete(entry: ListenerEntry): void {
    this.#index = undefined;
    if (!this.#entries.delete(entry) || this.#entries.size) return;
    this.root.removeEventListener(this.type, this, this.options);
    this.root.removeEventListener(this.type, this.#onCapture, true);
    this.root[LISTENERS]?.delete(this.#mode);
  }

  match(path: EventTarget[], bubbles: boolean): Match[] {
    if (!this.#index) {
      this.#index = new SelectorIndex(this.#entries);
      this.#own = [...this.#entries].filter((entry) => !entry.selector);
    }
    const matches: Match[] = [];
    const scope = scopeOf(this.root);
    for (const node of path as Element[]) {
      const isRoot = node === this.root;
      const entries = isRoot ? this.#own : this.#index.find(node, scope);
      if (entries?.length) matches.push({ el: node, entries });
      if (isRoot || !bubbles) break;
    }
    return matches;
  }

  #plan(event: Event): Plan {
    const path = pathOf(event, this.root);
    const { bubbles } = event;
    const plan = [{ listener: this as Listener, matches: this.match(path, bubbles) }];
    if (this.options.capture || !bubbles) return plan;
    for (let index = path.indexOf(this.root) + 1; index < path.length; index++) {
      const listener = (path[index] as Root)[LISTENERS]?.get(this.#mode);
      if (listener) plan.push({ listener, matches: listener.match(path, bubbles) });
    }
    return plan;
  }

  /** Calls the handlers that matched. Returns true if a handler stopped the event. */
  run(event: Event, matches: Match[]): boolean {
    const wasStopped = event.cancelBubble;
    const extended = extendEvent(event, this.root);
    const handling = handlingOf(event) as Handling;
    handling.isHalted = false;
    for (const { el, entries } of matches) {
      for (const entry of entries) {
        try {
          // An event may fire during a render, whose owner must not get what the handler starts.
          runOwned(undefined, () => entry.call(extended, el));
        } catch (error) {
          report(error);
        }
        if (handling.isHalted) return true;
      }
      if (event.cancelBubble && !wasStopped) return true;
    }
    return false;
  }

  handleEvent(event: Event): void {
    if (takeEdit?.(event)) return;
    const earlier = handlingOf(event)?.plan as Plan | undefined;
    const plan = earlier?.[0]?.listener === this ? earlier : this.#plan(event);
    // A root that a handler has just ended will not hear the event, so its matches run here.
    do {
      const { listener, matches } = plan.shift() as Plan[0];
      if (listener.run(event, matches)) plan.length = 0;
    } while (plan[0] && !plan[0].listener.#entries.size);
    (handlingOf(event) as Handling).plan = plan;
  }
}
