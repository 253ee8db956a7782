import { movedBy, overlaps, scaleOf, spacingOf, visibleBox, type XY } from '@quoin/dom/support';

/** Where a child is seen, from the corner of its parent. */
export interface Sighting {
  box: DOMRect;
  isInView: boolean;
  /** For a table's row: the widths of its cells, which the row loses once it is out of the table, and the spacing around the cells. */
  cells?: { widths: number[]; spacing: number; indent: number };
}

export interface Snapshot {
  children: Map<Element, Sighting>;
  scale: XY;
  /** The corner of the parent, on the screen. */
  corner: XY;
}

/** Measures the children of `parent`, in one layout. `seenAt` is where the parent's corner showed before the change. */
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
