import { clientBox, overflowOf, pageOf, scrollParentsOf, type XY } from '../../support/geometry.ts';
import { overrideStyle } from '../../support/override-style.ts';
import type { Drag } from '../drag.ts';
import { elementAt } from '../zones/hit-test.ts';

/** From -1 at the start edge, or beyond it, to 1 at the end edge; 0 between the bands. */
function pull(at: number, start: number, size: number, width: number): number {
  const band = Math.min(width, size / 3);
  const depth = Math.max(at - (start + size - band), 0) - Math.max(start + band - at, 0);
  return Math.max(Math.min(depth / band, 1), -1) || 0;
}

/** Scrolls what the user could scroll, when the pointer of a drag has been taken to its edge. */
export class EdgeScroller {
  readonly #drag: Drag;
  readonly #slop: number;
  #point: XY;
  /** The least and the most that the pointer has had on each axis. */
  readonly #least: XY;
  readonly #most: XY;
  /** For each axis, the directions in which the pointer has travelled. A row may be picked up at an edge. */
  readonly #meant = [new Set<number>(), new Set<number>()];
  /** The scroll parents at the press, or over the latest target. These go on scrolling once the pointer is past their edge. */
  #home: Element[];

  constructor(drag: Drag, origin: XY, slop: number) {
    this.#drag = drag;
    this.#slop = slop;
    this.#point = origin;
    this.#least = [...origin];
    this.#most = [...origin];
    this.#home = scrollParentsOf(drag.item);
  }

  notePointer(point: XY, isOverTarget: boolean): void {
    this.#point = point;
    for (const [axis, at] of point.entries()) {
      if (at - this.#least[axis] > this.#slop) this.#meant[axis].add(1);
      if (this.#most[axis] - at > this.#slop) this.#meant[axis].add(-1);
      this.#least[axis] = Math.min(this.#least[axis], at);
      this.#most[axis] = Math.max(this.#most[axis], at);
    }
    if (isOverTarget) this.#home = scrollParentsOf(elementAt(point));
  }

  /** Scrolls the outermost scroller whose edge the pointer is at, and which can move. Returns true if a scroller moved. */
  scroll(seconds: number): boolean {
    const candidates = [this.#home, scrollParentsOf(elementAt(this.#point))].flatMap((frames) => [...frames].reverse());
    return [...new Set(candidates)].some((el) => this.#scrollOne(el, seconds));
  }

  #scrollOne(el: Element, seconds: number): boolean {
    const rule = this.#drag.zone.scrollRuleFor(el);
    const scrolls = rule ? overflowOf(el).map((overflow) => /auto|scroll/.test(overflow)) : [];
    if (!rule || !scrolls.includes(true)) return false;
    const box = clientBox(el);
    const [x, y] = this.#point;
    const isPage = el === pageOf(el);
    const pulls = [
      isPage || (y >= box.top && y <= box.bottom) ? pull(x, box.left, box.width, rule.hthresh) : 0,
      isPage || (x >= box.left && x <= box.right) ? pull(y, box.top, box.height, rule.vthresh) : 0,
    ];
    const [left, top] = pulls.map((strength, axis) => {
      const direction = Math.sign(strength);
      const isMeant = scrolls[axis] && this.#meant[axis].has(direction);
      return isMeant ? direction * Math.ceil(Math.abs(strength) * rule.speed * seconds) : 0;
    });
    if (!left && !top) return false;
    this.#unsnap(el);
    const { scrollLeft, scrollTop } = el;
    el.scrollBy({ left, top, behavior: 'instant' });
    return el.scrollLeft !== scrollLeft || el.scrollTop !== scrollTop;
  }

  /** With scroll snap, each small step would go a whole stop. */
  #unsnap(el: Element): void {
    if (getComputedStyle(el).scrollSnapType === 'none') return;
    this.#drag.ending.signal.addEventListener('abort', overrideStyle(el, { 'scroll-snap-type': 'none' }));
  }
}
