import { elementsOf } from '@quoin/dom/pieces';
import { clientBox, mayAnimate, movedBy, overlaps, scaleOf, unshadowed, visibleBox, type XY } from '@quoin/dom/support';
import { goalOf, isNear, shift, shiftAgainst, shiftOf, TIMING, type Timing } from '../motion/shift.ts';
import type { Layout } from './layout.ts';
import { type Frame, reflow } from './reflow.ts';

/** With reduced motion, rows still make room, but at once. */
export const timingNow = (): Timing => (mayAnimate() ? TIMING : { ...TIMING, duration: 0 });

function frameOf({ container, scale: [x, y], flow, drift }: Layout): Frame {
  const style = getComputedStyle(container);
  const length = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const { left, top, width, height } = movedBy(clientBox(container), [-drift[0], -drift[1]]);
  const [above, right, below, before] = ['top', 'right', 'bottom', 'left'].map((side) => length(`padding-${side}`));
  return {
    box: new DOMRect(left + before * x, top + above * y, width - (before + right) * x, height - (above + below) * y),
    gaps: [length('column-gap') * x, length('row-gap') * y],
    mayWrap:
      !flow.axis &&
      (style.display.includes('flex') ? style.flexWrap !== 'nowrap' : container.scrollWidth <= container.clientWidth),
  };
}

/** What a list would look like after a drop. Each index is one into the layout's `rows`. */
export interface Preview {
  /** The row that leaves its place. */
  from?: number;
  /** The row before which the dragged one comes in. */
  to?: number;
  /** The size of a row that comes from another list. */
  size?: DOMRect;
}

/** Slides the rows of one list apart, or together, while a row is dragged. */
export class Room {
  readonly #container: Element;
  readonly #shifted = new Set<Element>();
  /** Makes the container long enough for one more row. */
  #growth: Animation | undefined;

  constructor(container: Element) {
    this.#container = container;
  }

  /** Shows a preview, and gives the corner of the room that it leaves for the dragged row, in the viewport. */
  show(layout: Layout, { from, to, size }: Preview): XY | undefined {
    const { rows, flow, drift, scale } = layout;
    const { boxes, signs } = flow;
    const frame = frameOf(layout);
    const NEW = -1;
    const order = [...boxes.keys()];
    if (to !== undefined) order.splice(to, 0, NEW);
    if (from !== undefined) order.splice(order.indexOf(from), 1);
    const boxAt = (index: number): DOMRect => (index === NEW ? (size ?? boxes[from as number]) : boxes[index]);
    const place = reflow(flow, frame);
    // Only the differences between the two layouts are used, so that the errors of the simple flow cancel out.
    const [before, after] = [place(boxes), place(order.map(boxAt))];
    /** The box that the row at `index` of the new order gets, judged by where an old row really is. */
    const foreseen = (index: number, by: number): DOMRect => {
      const start = boxes[by]
        ? [boxes[by].left - before[by][0], boxes[by].top - before[by][1]]
        : [signs[0] > 0 ? frame.box.left : frame.box.right, signs[1] > 0 ? frame.box.top : frame.box.bottom];
      const { width, height } = boxAt(order[index]);
      return new DOMRect(start[0] + after[index][0], start[1] + after[index][1], width, height);
    };
    const gapIndex = order.indexOf(NEW);
    const gap =
      to === undefined
        ? undefined
        : foreseen(gapIndex, to === from ? to : (order[gapIndex + 1] ?? order[gapIndex - 1] ?? from));

    const view = movedBy(visibleBox(this.#container), [-drift[0], -drift[1]]);
    const timing = timingNow();
    let bottom = 0;
    for (const [index, each] of order.entries()) {
      const row = each === NEW ? from : each;
      const goal = each === NEW ? (gap as DOMRect) : foreseen(index, each);
      bottom = Math.max(bottom, goal.bottom);
      if (row === undefined) continue;
      const isSeen = overlaps(goal, view) || overlaps(boxes[row], view);
      if (!isSeen && !this.#shifted.size) continue;
      const offset: XY = [goal.left - boxes[row].left, goal.top - boxes[row].top];
      for (const el of elementsOf(rows[row])) {
        if (!(isSeen || this.#shifted.has(el)) || isNear(goalOf(el), offset)) continue;
        shift(el, shiftOf(el), offset, scale, timing);
        this.#shifted.add(el);
      }
    }
    if (size && signs[1] > 0 && !this.#growth)
      this.#grow(bottom, boxes.at(-1)?.bottom ?? frame.box.top, frame, scale[1]);
    return gap && [gap.left + drift[0], gap.top + drift[1]];
  }

  #grow(bottom: number, oldBottom: number, frame: Frame, scale: number): void {
    const by = (bottom - Math.max(oldBottom, frame.box.bottom)) / scale;
    if (by < 1) return;
    const options = { ...timingNow(), composite: 'add', fill: 'forwards' } as const;
    this.#growth = unshadowed(this.#container).animate({ paddingBottom: ['0px', `${by}px`] }, options);
  }

  /** Lets the rows slide back. If `change` gives the rows new places, they slide there from where they are seen. */
  close(change?: () => void): void {
    const elements = [...this.#shifted];
    const measure = (): DOMRect[] => elements.map((el) => el.getBoundingClientRect());
    const seen = change && measure();
    this.#shifted.clear();
    this.#growth?.cancel();
    this.#growth = undefined;
    try {
      change?.();
    } finally {
      const now = seen && measure();
      const scale = elements.length ? scaleOf(this.#container) : undefined;
      for (const [index, el] of elements.entries()) {
        const distance: XY =
          seen && now ? [now[index].left - seen[index].left, now[index].top - seen[index].top] : [0, 0];
        shift(el, el.isConnected ? shiftAgainst(el, distance) : [0, 0], [0, 0], scale as XY, timingNow());
      }
    }
  }
}
