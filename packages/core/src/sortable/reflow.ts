// Foresees where rows would go if one were taken out or put in, with no change to the page.

import type { XY } from '@quoin/dom/support';
import { type Axis, across, endOf, type Flow, sizeOf, startOf } from './flow.ts';

/** The container's box and styles, which are used where there are too few rows to measure the flow. */
export interface Frame {
  /** The box of its content. */
  box: DOMRect;
  gaps: XY;
  mayWrap: boolean;
}

/** The room between one row and the next, and between one line and the next. */
function gapsOf({ axis, signs, boxes, lines }: Flow, frame: Frame): [along: number, between: number] {
  const between = (a: [number, number], b: [number, number], sign: number): number =>
    sign > 0 ? b[0] - a[1] : a[0] - b[1];
  const span = (index: number): [number, number] => [startOf(boxes[index], axis), endOf(boxes[index], axis)];
  // Of a windowed list's rows, the dragged one may be far from the others.
  const along = lines
    .flatMap(({ first, last }) => (last > first ? [first, last - 1] : []))
    .slice(0, 2)
    .map((index) => between(span(index), span(index + 1), signs[axis]));
  const [one, two] = lines;
  return [
    along.length ? Math.min(...along) : frame.gaps[axis],
    two ? between([one.start, one.end], [two.start, two.end], signs[across(axis)]) : frame.gaps[across(axis)],
  ];
}

/** How long a line can be: at least as long as any is, and too short for any row that has wrapped. */
function capacityOf({ axis, boxes, lines }: Flow, frame: Frame, gap: number): number {
  const isWrapping =
    lines.length > 1 ? lines[1].start >= lines[0].end - 1 || lines[0].start >= lines[1].end - 1 : frame.mayWrap;
  if (!isWrapping) return Infinity;
  let [least, most] = [0, sizeOf(frame.box, axis)];
  for (const { first, last } of lines) {
    let length = -gap;
    for (let index = first; index <= last; index++) length += sizeOf(boxes[index], axis) + gap;
    least = Math.max(least, length);
    if (boxes[last + 1]) most = Math.min(most, length + gap + sizeOf(boxes[last + 1], axis) - 2);
  }
  return Math.max(least, most) + 1;
}

/** Lays boxes out one after another, and gives the corner of each, from the corner at which the flow starts. */
export function reflow(flow: Flow, frame: Frame): (boxes: DOMRect[]) => XY[] {
  const { axis, signs } = flow;
  const [gap, lineGap] = gapsOf(flow, frame);
  const capacity = capacityOf(flow, frame, gap);
  return (boxes) => {
    let [along, lineStart, lineSize] = [0, 0, 0];
    return boxes.map((box) => {
      if (along && along + sizeOf(box, axis) > capacity)
        [along, lineStart, lineSize] = [0, lineStart + lineSize + lineGap, 0];
      const offset = (each: Axis): number => {
        const travelled = each === axis ? along : lineStart;
        return signs[each] > 0 ? travelled : -travelled - sizeOf(box, each);
      };
      const corner: XY = [offset(0), offset(1)];
      along += sizeOf(box, axis) + gap;
      lineSize = Math.max(lineSize, sizeOf(box, across(axis)));
      return corner;
    });
  };
}
