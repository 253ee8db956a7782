import { findTarget } from '../nodes/find-target.ts';
import { compileSelector } from '../selectors/selector.ts';
import { unshadowed } from '../support/unshadowed.ts';
import type { EventHelpers, QuoinEvent } from './types.ts';

/** What is known about an event that is being handled. */
export interface Handling {
  // The browser clears `currentTarget`, and a `target` in a shadow tree, after dispatch.
  target: EventTarget | null;
  root: EventTarget;
  /** Whether `stopImmediatePropagation` was called, which an event does not tell. */
  isHalted: boolean;
  /** What the listeners have yet to do. */
  plan: unknown;
}

const HANDLING: unique symbol = Symbol();
type Marked = Event & { [HANDLING]?: Handling };

export function handlingOf(event: Marked): Handling | undefined {
  return event[HANDLING];
}

function targetOf(event: Event): Node | null {
  return ((!event.eventPhase && handlingOf(event)?.target) || event.target) as Node | null;
}

/** The node that selectors start from, for a listener on `root`. */
export function scopeOf(root: EventTarget): ParentNode {
  return (root as Node).nodeType ? (root as ParentNode) : document;
}

/**
 * The nearest element, from an event's target up, that matches `selector` within `depth`; else `null`.
 * @example document.addEventListener('click', (e) => getTarget(e, '.row', 3)?.remove());
 */
export function getTarget<Found extends Element = HTMLElement>(
  event: Event,
  selector?: string,
  depth: number | Element = 50,
): Found | null {
  const target = targetOf(event);
  let el = (target?.nodeType === 1 ? target : target?.parentElement) as Element | null | undefined;
  if (!el || !selector) return (el ?? null) as Found | null;
  const root = scopeOf(event.currentTarget ?? handlingOf(event)?.root ?? el.getRootNode());
  const levels = typeof depth === 'number' ? depth : Infinity;
  for (let level = 1; el && el !== depth && level <= levels; level++, el = el.parentElement) {
    if (compileSelector(selector).finds(el, root, true)) return el as Found;
  }
  return null;
}

const helpers: EventHelpers & ThisType<MouseEvent & Partial<TouchEvent>> = {
  getTarget(selector, depth) {
    return getTarget(this, selector, depth);
  },
  within(el) {
    return unshadowed(findTarget(el)).contains(targetOf(this));
  },
  getXY() {
    const point = this.changedTouches?.[0] ?? this;
    return [point.pageX ?? 0, point.pageY ?? 0];
  },
  stopEvent() {
    this.preventDefault();
    this.stopPropagation();
  },
};

function stopImmediatePropagation(this: Event): void {
  (handlingOf(this) as Handling).isHalted = true;
  Object.getPrototypeOf(this).stopImmediatePropagation.call(this);
}

/** Adds the helpers to a native event, as a listener on `root` sees it. */
export function extendEvent<Native extends Event>(
  event: Native,
  root: EventTarget,
  target: EventTarget | null = event.target,
): QuoinEvent<Native> {
  const handling = ((event as Marked)[HANDLING] ??= { target, root, isHalted: false, plan: undefined });
  handling.target = target;
  handling.root = root;
  // Plain stores in place of `Object.assign`, since this runs for every event.
  const extended = event as QuoinEvent<Native>;
  extended.getTarget = helpers.getTarget;
  extended.within = helpers.within;
  extended.getXY = helpers.getXY;
  extended.stopEvent = helpers.stopEvent;
  extended.stopImmediatePropagation = stopImmediatePropagation;
  return extended;
}
