import type { XY } from '../../support/geometry.ts';
import { ancestry } from '../../support/tree.ts';
import { elementAt } from '../zones/hit-test.ts';
import type { ScrollRule } from '../zones/source-zone.ts';

/** From -1 at the start edge to 1 at the end edge; 0 outside the bands. */
function pull(at: number, start: number, size: number, width: number): number {
  const band = Math.min(width, size / 3);
  const depth = Math.max(at - (start + size - band), 0) - Math.max(start + band - at, 0);
  return Math.max(Math.min(depth / band, 1), -1) || 0;
}

/** Scrolls the outermost scroller whose edge is near the point and that can move. Says whether one did. */
export function scrollNearEdge(point: XY, seconds: number, ruleFor: (el: Element) => ScrollRule | undefined): boolean {
  const page = document.scrollingElement ?? document.documentElement;
  return [...new Set([...ancestry(elementAt(point)), page])].reverse().some((el) => {
    const rule = ruleFor(el);
    if (!rule) return false;
    const isPage = el === page;
    const style = getComputedStyle(el);
    const box = isPage ? { left: 0, top: 0 } : el.getBoundingClientRect();
    const step = (overflow: string, strength: number): number =>
      isPage || /auto|scroll/.test(overflow)
        ? Math.sign(strength) * Math.ceil(Math.abs(strength) * rule.speed * seconds)
        : 0;
    const left = step(style.overflowX, pull(point[0], box.left + el.clientLeft, el.clientWidth, rule.hthresh));
    const top = step(style.overflowY, pull(point[1], box.top + el.clientTop, el.clientHeight, rule.vthresh));
    const { scrollLeft, scrollTop } = el;
    if (left || top) el.scrollBy({ left, top, behavior: 'instant' });
    return el.scrollLeft !== scrollLeft || el.scrollTop !== scrollTop;
  });
}
