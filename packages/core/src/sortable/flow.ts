// Works out from their boxes how rows follow each other. It assumes nothing about the CSS that put them there.

import type { XY } from '@quoin/dom/support';

/** 0 is x, and 1 is y. */
export type Axis = 0 | 1;

export const across = (axis: Axis): Axis => (axis ? 0 : 1);
export const startOf = (box: DOMRect, axis: Axis): number => (axis ? box.top : box.left);
export const endOf = (box: DOMRect, axis: Axis): number => (axis ? box.bottom : box.right);
export const sizeOf = (box: DOMRect, axis: Axis): number => (axis ? box.height : box.width);
export const middleOf = (box: DOMRect, axis: Axis): number => startOf(box, axis) + sizeOf(box, axis) / 2;

/** Rows that follow each other along the flow with no wrap, and the room that they take across it. */
export interface Line {
  first: number;
  last: number;
  start: number;
  end: number;
}

function shares(a: DOMRect, b: DOMRect, axis: Axis): boolean {
  const common = Math.min(endOf(a, axis), endOf(b, axis)) - Math.max(startOf(a, axis), startOf(b, axis));
  return common > Math.min(sizeOf(a, axis), sizeOf(b, axis)) / 2;
}

/** The axis along which two boxes stand side by side, unless they stand corner to corner. */
function axisBetween(a: DOMRect, b: DOMRect): Axis | undefined {
  const [sharesX, sharesY] = [shares(a, b, 0), shares(a, b, 1)];
  if (sharesX !== sharesY) return sharesX ? 1 : 0;
  return sharesX ? (Math.abs(b.left - a.left) > Math.abs(b.top - a.top) ? 0 : 1) : undefined;
}

const distance = (start: number, end: number, at: number): number => Math.max(start - at, at - end, 0);

export class Flow {
  readonly boxes: DOMRect[];
  /** The axis along which most rows follow each other. */
  readonly axis: Axis;
  /** For each axis, 1 if later rows lie right or down, and else -1. */
  readonly signs: XY;
  readonly lines: Line[] = [];

  /** `hint` is what the container's styles suggest, for when there are too few rows to tell. */
  constructor(boxes: DOMRect[], hint: Pick<Flow, 'axis' | 'signs'>) {
    this.boxes = boxes;
    const pairs = [0, 0];
    const votes = [0, 0];
    const cornerVotes = [0, 0];
    const step = (index: number, axis: Axis): number =>
      Math.sign(middleOf(boxes[index], axis) - middleOf(boxes[index - 1], axis));
    for (let index = 1; index < boxes.length; index++) {
      const axis = axisBetween(boxes[index - 1], boxes[index]);
      if (axis === undefined) for (const each of [0, 1] as Axis[]) cornerVotes[each] += step(index, each);
      else {
        pairs[axis]++;
        votes[axis] += step(index, axis);
      }
    }
    this.axis = boxes.length < 2 ? hint.axis : pairs[0] && pairs[0] >= pairs[1] ? 0 : 1;
    this.signs = hint.signs.map((sign, axis) => Math.sign(votes[axis] || cornerVotes[axis]) || sign) as XY;

    const { axis } = this;
    for (const [index, box] of boxes.entries()) {
      const [start, end] = [startOf(box, across(axis)), endOf(box, across(axis))];
      const goesOn = index && step(index, axis) === this.signs[axis] && (axis || shares(boxes[index - 1], box, 1));
      if (!goesOn) this.lines.push({ first: index, last: index, start, end });
      const line = this.lines[this.lines.length - 1];
      Object.assign(line, { last: index, start: Math.min(line.start, start), end: Math.max(line.end, end) });
    }
  }

  /** The row nearest to a point: first the nearest line, and then the nearest row in that. */
  nearest(point: XY): number {
    const { axis, boxes } = this;
    const away = (box: DOMRect, along: Axis): number => distance(startOf(box, along), endOf(box, along), point[along]);
    let best = -1;
    let least = Infinity;
    for (const { first, last, start, end } of this.lines) {
      const toLine = distance(start, end, point[across(axis)]);
      for (let index = first; index <= last; index++) {
        const score = toLine * 1e9 + away(boxes[index], axis) * 1e4 + away(boxes[index], across(axis));
        if (score < least) [best, least] = [index, score];
      }
    }
    return best;
  }

  /** The axis along which a row has its gaps. A tile as wide as its grid has them above and below. */
  axisAt(index: number): Axis {
    const { boxes } = this;
    const box = boxes[index];
    if ([boxes[index - 1], boxes[index + 1]].some((other) => other && axisBetween(box, other) === 0)) return 0;
    if (this.axis || boxes.length < 2) return this.axis;
    const { first, last } = this.lines.find((line) => line.last > line.first) ?? this.lines[0];
    return box.width > Math.abs(middleOf(boxes[last], 0) - middleOf(boxes[first], 0)) + boxes[first].width / 2 ? 1 : 0;
  }

  /** Whether a point is past the middle of a row. */
  isAfter(index: number, point: XY): boolean {
    const axis = this.axisAt(index);
    return (point[axis] - middleOf(this.boxes[index], axis)) * this.signs[axis] > 0;
  }
}
