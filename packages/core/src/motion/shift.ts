// Shows elements away from where the layout has them. Each has one shift at most, so a new one starts where the last is.

import { movedBy, unshadowed, type XY } from '@quoin/dom/support';

export interface Timing {
  duration: number;
  easing: string;
}

export const TIMING: Timing = { duration: 200, easing: 'cubic-bezier(.2,0,0,1)' };

/** The offsets of a slide, in the pixels of the viewport. */
interface Shift {
  from: XY;
  to: XY;
  animation: Animation;
}

const NONE: XY = [0, 0];
const shifts = new WeakMap<Element, Shift>();

export const isNear = (a: XY, b: XY): boolean => Math.hypot(a[0] - b[0], a[1] - b[1]) < 0.5;

/** How far from its place an element is shown now. */
export function shiftOf(el: Element): XY {
  const shift = shifts.get(el);
  const progress = shift?.animation.effect?.getComputedTiming().progress;
  if (!shift || progress == null) return NONE;
  return shift.from.map((from, axis) => from + (shift.to[axis] - from) * progress) as XY;
}

/** Where an element is going, or is held. */
export function goalOf(el: Element): XY {
  return shifts.get(el)?.to ?? NONE;
}

/** The box that the layout gives an element. */
export function restingBox(el: Element): DOMRect {
  const box = el.getBoundingClientRect();
  return shifts.has(el) ? movedBy(box, shiftOf(el).map((each) => -each) as XY) : box;
}

export function endShift(el: Element): void {
  shifts.get(el)?.animation.cancel();
  shifts.delete(el);
}

/** Slides an element between two offsets from its place, and holds it there. `scale` is that of its parent. */
export function shift(el: Element, from: XY, to: XY, scale: XY, timing: Timing): void {
  endShift(el);
  const isHeld = !isNear(to, NONE);
  if (!isHeld && (!timing.duration || isNear(from, NONE))) return;
  const translate = [from, to].map(([x, y]) => `${x / scale[0]}px ${y / scale[1]}px`);
  const animation = unshadowed(el).animate(
    { translate },
    { ...timing, composite: 'add', fill: isHeld ? 'forwards' : 'none' },
  );
  shifts.set(el, { from, to, animation });
}

/** The shift from which an element must start, to stay where it was seen before the layout moved it by `distance`. */
export function shiftAgainst(el: Element, distance: XY): XY {
  return shiftOf(el).map((each, axis) => each - distance[axis]) as XY;
}
