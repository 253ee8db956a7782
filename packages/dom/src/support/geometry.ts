// Where things are on the screen, under any scroller, transform or zoom.

import { ancestry } from './tree.ts';

export type XY = [x: number, y: number];

/** The pixels of the viewport that one of an element's own takes. */
export function scaleOf(el: Element, box: DOMRect = el.getBoundingClientRect()): XY {
  const { offsetWidth, offsetHeight } = el as HTMLElement;
  // The offset sizes are rounded, and an SVG element has none.
  const ratio = (seen: number, own: number): number | undefined =>
    own ? (Math.abs(seen - own) < 1 ? 1 : seen / own) : undefined;
  const [x, y] = [ratio(box.width, offsetWidth), ratio(box.height, offsetHeight)];
  return [x ?? y ?? 1, y ?? x ?? 1];
}

/** The element that stands for the scrolling of the page that `el` is in. */
export function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

/** The part of the viewport in which an element, or the page, shows its content. */
export function clientBox(el: Element): DOMRect {
  if (el === pageOf(el)) return new DOMRect(0, 0, el.clientWidth, el.clientHeight);
  const box = el.getBoundingClientRect();
  const [x, y] = scaleOf(el, box);
  return new DOMRect(box.left + el.clientLeft * x, box.top + el.clientTop * y, el.clientWidth * x, el.clientHeight * y);
}

/** The `overflow` that an element really has. The page takes that of the root or, if that has none, of the body. */
export function overflowOf(el: Element): [x: string, y: string] {
  const { body, documentElement } = el.ownerDocument;
  const giver = getComputedStyle(documentElement).overflowY === 'visible' && body ? body : documentElement;
  const isPage = el === pageOf(el);
  if (!isPage && (el === giver || el === documentElement)) return ['visible', 'visible'];
  const { overflowX, overflowY } = getComputedStyle(isPage ? giver : el);
  return [overflowX, overflowY].map((each) => (isPage && each === 'visible' ? 'auto' : each)) as [string, string];
}

/** `el` and the ancestors that could scroll or clip `el`, the innermost first. The list ends at an element with `position: fixed`. */
export function scrollParentsOf(el: Element | null | undefined): Element[] {
  const all = ancestry(el);
  const fixed = all.findIndex(
    (each) => getComputedStyle(each).position === 'fixed' && !(each as HTMLElement).offsetParent,
  );
  return fixed < 0 ? all : all.slice(0, fixed + 1);
}

/** The part of the viewport in which the content of `el` can be seen. */
export function visibleBox(el: Element): DOMRect {
  let { left, top, right, bottom } = clientBox(pageOf(el));
  for (const frame of scrollParentsOf(el)) {
    const [clipsX, clipsY] = overflowOf(frame).map((overflow) => overflow !== 'visible');
    const box = (clipsX || clipsY) && frame.clientWidth ? clientBox(frame) : undefined;
    if (box && clipsX) [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
    if (box && clipsY) [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
  }
  return new DOMRect(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
}

export function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function movedBy({ left, top, width, height }: DOMRect, [x, y]: XY): DOMRect {
  return new DOMRect(left + x, top + y, width, height);
}

/** Whether the user allows motion, and there are animations: jsdom has none. */
export function mayAnimate(): boolean {
  return 'animate' in Element.prototype && !matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The `border-spacing` of a table's row, and how far the table reaches past the row on each side because of the spacing. */
export function spacingOf(row: Element): { spacing: number; indent: number } {
  const { borderCollapse, borderSpacing } = getComputedStyle(row);
  const spacing = borderCollapse === 'collapse' ? 0 : Number.parseFloat(borderSpacing) || 0;
  // WebKit counts the outer spacing as part of the row, where others start the row at its first cell.
  const box = row.getBoundingClientRect();
  const cell = row.firstElementChild?.getBoundingClientRect() ?? box;
  const inset = Math.min(cell.left - box.left, box.right - cell.right) / scaleOf(row, box)[0];
  return { spacing, indent: Math.abs(inset - spacing) < 0.5 ? 0 : spacing };
}
