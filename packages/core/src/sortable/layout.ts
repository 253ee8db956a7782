import { Host, type Piece, pieceOf } from '@quoin/dom/pieces';
import { clientBox, movedBy, scaleOf, visibleBox, type XY } from '@quoin/dom/support';
import { isRow } from '../data/row-of.ts';
import { ListPiece } from '../lists/list-piece.ts';
import { boxOf, elementOf } from '../lists/row-geometry.ts';
import { Flow } from './flow.ts';

/** One side of the row at `position`. */
export interface Gap {
  position: number;
  isAfter: boolean;
}

/** The row of the outermost list that a child of a container belongs to. */
export function outermostRowOf(child: Node): Piece | undefined {
  let row: Piece | undefined;
  for (let piece: Piece | undefined = pieceOf(child); piece; piece = piece.parent) {
    if (piece.parent instanceof Host) break;
    if (piece.parent instanceof ListPiece) row = piece;
  }
  return row;
}

export function listIn(container: Element): ListPiece | undefined {
  let row: Piece | undefined;
  for (let child = container.firstChild; child && !row; child = child.nextSibling) row = outermostRowOf(child);
  return row?.parent as ListPiece | undefined;
}

/** Where a row stands among all the rows of its list. */
export function positionOf(row: Piece): number {
  return (row.parent as ListPiece).positionOf(row.index);
}

/** The box of a row, unless it is hidden. */
function seenBox(row: Piece): DOMRect | undefined {
  const isEmpty = (box?: DOMRect): boolean => !box?.width && !box?.height;
  const box = boxOf(row);
  const el = elementOf(row);
  if (!isEmpty(box) || !el) return box;
  // An element with `display: contents` has no box, so its content is measured.
  const range = new Range();
  range.selectNodeContents(el);
  const inside = range.getBoundingClientRect();
  return isEmpty(inside) ? undefined : inside;
}

function flowHintOf(container: Element): Pick<Flow, 'axis' | 'signs'> {
  const { display, flexDirection, direction, gridTemplateColumns } = getComputedStyle(container);
  const flex = display.includes('flex') ? flexDirection : '';
  const isSideways = flex.startsWith('row') || (display.includes('grid') && gridTemplateColumns.includes(' '));
  return {
    axis: isSideways ? 0 : 1,
    signs: [(direction === 'rtl') !== (flex === 'row-reverse') ? -1 : 1, flex === 'column-reverse' ? -1 : 1],
  };
}

/**
 * Where the rows of a container's list stand. They are measured once, in the viewport as it was then. After that, a move
 * measures the container to follow scrolling, and one row to see that this still holds.
 */
export class Layout {
  readonly container: Element;
  readonly list: ListPiece | undefined;
  /** The rows that can be seen, in the order of `flow.boxes`. */
  readonly rows: Piece[] = [];
  /** The positions of the rows that are rendered but hidden, in order. */
  readonly hidden: number[] = [];
  readonly flow: Flow;
  readonly scale: XY;
  readonly #children: Piece[] | undefined;
  readonly #origin: XY;

  constructor(container: Element) {
    this.container = container;
    this.list = listIn(container);
    this.#children = this.list?.children;
    this.scale = scaleOf(container);
    this.#origin = this.#originNow();
    const boxes: DOMRect[] = [];
    for (const row of this.#children?.filter(isRow) ?? []) {
      const box = seenBox(row);
      if (box) boxes[this.rows.push(row) - 1] = box;
      else this.hidden.push(positionOf(row));
    }
    this.flow = new Flow(boxes, flowHintOf(container));
  }

  #originNow(): XY {
    const { container, scale } = this;
    const { left, top } = container.getBoundingClientRect();
    return [left - container.scrollLeft * scale[0], top - container.scrollTop * scale[1]];
  }

  /** How far the rows have scrolled since they were measured. */
  get drift(): XY {
    return this.#originNow().map((at, axis) => at - this.#origin[axis]) as XY;
  }

  /** Converts a point of the viewport to the coordinates of `flow`, which were taken before any later scroll. */
  #local(point: XY): XY {
    const { drift } = this;
    return [point[0] - drift[0], point[1] - drift[1]];
  }

  /** Whether the rows are the same ones, and the last and the one nearest to `point` are where they were. */
  holds(point: XY): boolean {
    const { rows, flow, drift } = this;
    if (listIn(this.container)?.children !== this.#children) return false;
    const isInPlace = (index: number): boolean => {
      const [was, now] = [movedBy(flow.boxes[index], drift), seenBox(rows[index])];
      return (
        !!now && (['left', 'top', 'right', 'bottom'] as const).every((side) => Math.abs(now[side] - was[side]) < 1)
      );
    };
    return !rows.length || [flow.nearest(this.#local(point)), rows.length - 1].every(isInPlace);
  }

  /** How many rows the list has, rendered or not. */
  get count(): number {
    return this.list?.rows.length ?? 0;
  }

  /** Where the row at `position` is in `rows`, or -1. */
  indexAt(position: number): number {
    return this.rows.findIndex((row) => positionOf(row) === position);
  }

  /** How many rows that are not hidden come before a position. */
  placeOf(position: number): number {
    return position - this.hidden.filter((each) => each < position).length;
  }

  positionAt(place: number): number {
    return this.hidden.reduce((position, each) => (each <= position ? position + 1 : position), place);
  }

  /** The gap nearest to a point of the viewport. */
  gapAt(point: XY): Gap {
    if (!this.rows.length) return { position: this.count, isAfter: false };
    const local = this.#local(point);
    const index = this.flow.nearest(local);
    return { position: positionOf(this.rows[index]), isAfter: this.flow.isAfter(index, local) };
  }

  /** The line that marks a gap, in the viewport. It stays where the rows can be seen. */
  lineAt({ position, isAfter }: Gap): DOMRect {
    const { flow } = this;
    const index = this.indexAt(position);
    const box = index < 0 ? clientBox(this.container) : movedBy(flow.boxes[index], this.drift);
    const axis = index < 0 ? flow.axis : flow.axisAt(index);
    const isAtEnd = (isAfter && index >= 0) === flow.signs[axis] > 0;
    const view = visibleBox(this.container);
    const inX = (x: number, margin = 0): number => Math.max(Math.min(x, view.right - margin), view.left);
    const inY = (y: number, margin = 0): number => Math.max(Math.min(y, view.bottom - margin), view.top);
    return axis
      ? new DOMRect(inX(box.left), inY((isAtEnd ? box.bottom : box.top) - 1, 2), inX(box.right) - inX(box.left), 2)
      : new DOMRect(inX((isAtEnd ? box.right : box.left) - 1, 2), inY(box.top), 2, inY(box.bottom) - inY(box.top));
  }
}
