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
  /** Of the parent, on the screen. */
  corner: XY;
}

/** Measures the children of an element. It writes nothing, so it costs one layout. `seenAt` is where its corner last showed. */
export function takeSnapshot(parent: Element, isLeftOut: (el: Element) => boolean, seenAt?: XY): Snapshot {
  const outline = parent.getBoundingClientRect();
  const corner = seenAt ?? [outline.left, outline.top];
  const moved: XY = [corner[0] - outline.left, corner[1] - outline.top];
  const view = visibleBox(parent);
  const children = new Map<Element, Sighting>();
  for (let el = parent.firstElementChild; el; el = el.nextElementSibling) {
    if (isLeftOut(el)) continue;
    const box = el.getBoundingClientRect();
    if (!box.width && !box.height) continue;
    const isInView = overlaps(box, view) || overlaps(movedBy(box, moved), view);
    const cells =
      isInView && el.localName === 'tr'
        ? { widths: [...el.children].map((cell) => cell.getBoundingClientRect().width), ...spacingOf(el) }
        : undefined;
    children.set(el, { box: movedBy(box, [-outline.left, -outline.top]), isInView, cells });
  }
  return { children, scale: scaleOf(parent, outline), corner };
}
