import { movedBy, overlaps, scaleOf, spacingOf, visibleBox, type XY } from '@quoin/dom/support';

/** Where a child is seen, from the corner of its parent. */
export interface Sighting {
  box: DOMRect;
  isInView: boolean;
  /** For a table's row, the widths of its cells, which it has only among the other rows, and the room around them. */
  cells?: { widths: number[]; spacing: number; indent: number };
}

export interface Snapshot {
  children: Map<Element, Sighting>;
  scale: XY;
}

/** Measures the children of an element. It writes nothing, so it costs one layout. */
export function takeSnapshot(parent: Element, isLeftOut: (el: Element) => boolean): Snapshot {
  const outline = parent.getBoundingClientRect();
  const view = visibleBox(parent);
  const children = new Map<Element, Sighting>();
  for (let el = parent.firstElementChild; el; el = el.nextElementSibling) {
    if (isLeftOut(el)) continue;
    const box = el.getBoundingClientRect();
    if (!box.width && !box.height) continue;
    const isInView = overlaps(box, view);
    const cells =
      isInView && el.localName === 'tr'
        ? { widths: [...el.children].map((cell) => cell.getBoundingClientRect().width), ...spacingOf(el) }
        : undefined;
    children.set(el, { box: movedBy(box, [-outline.left, -outline.top]), isInView, cells });
  }
  return { children, scale: scaleOf(parent, outline) };
}
