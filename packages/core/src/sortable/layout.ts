import { isRow, ListPiece } from '../lists/list-piece.ts';
import { boxOf, elementOf } from '../lists/row-geometry.ts';
import { Host } from '../render/group.ts';
import { type Piece, pieceOf } from '../render/piece.ts';

/** The row of the outermost list that a child of a container belongs to. */
export function rowOf(child: Node): Piece | undefined {
  let row: Piece | undefined;
  for (let piece: Piece | undefined = pieceOf(child); piece; piece = piece.parent) {
    if (piece.parent instanceof Host) break;
    if (piece.parent instanceof ListPiece) row = piece;
  }
  return row;
}

/** The first index below `count` that is not `isPassed`, given that the passed ones come first. */
function bisect(count: number, isPassed: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (isPassed(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How the list in a container is laid out now. It measures only the few rows that it needs. */
export class Layout {
  readonly list: ListPiece | undefined;
  /** Whether rows follow each other sideways, as in a row or a grid. */
  readonly isHorizontal: boolean;
  readonly isRightToLeft: boolean;
  readonly #container: Element;
  readonly #rows: Piece[];

  constructor(container: Element) {
    this.#container = container;
    let row: Piece | undefined;
    for (let child = container.firstChild; child && !row; child = child.nextSibling) row = rowOf(child);
    this.list = row?.parent as ListPiece | undefined;
    this.#rows = this.list?.children.filter((piece) => isRow(piece) && elementOf(piece)) ?? [];
    const { display, flexDirection, direction } = getComputedStyle(container);
    this.isHorizontal = this.#rows[1]
      ? this.#box(1).top < this.#box(0).bottom - 2 && this.#box(1).left !== this.#box(0).left
      : display.includes('flex') && flexDirection.startsWith('row');
    this.isRightToLeft = direction === 'rtl';
  }

  /** All rows of the list, rendered or not. */
  get records(): readonly unknown[] {
    return this.list?.records ?? [];
  }

  /** How many rows share the first line. */
  get columns(): number {
    return bisect(this.#rows.length, (index) => this.#box(index).top < this.#box(0).bottom - 2);
  }

  #box(index: number): DOMRect {
    return boxOf(this.#rows[index]) as DOMRect;
  }

  positionOf(row: Piece): number {
    return (row.parent as ListPiece).positionOf(row.index);
  }

  rowAt(position: number): Piece | undefined {
    const row = this.#rows[bisect(this.#rows.length, (index) => this.positionOf(this.#rows[index]) < position)];
    return row && this.positionOf(row) === position ? row : undefined;
  }

  /** The gap nearest to a point of the viewport. */
  gapAt(x: number, y: number): Gap {
    const count = this.#rows.length;
    if (!count) return { position: this.records.length, isAfter: false };
    // First the nearest line, which in a column is one row; then the nearest row in it.
    const distance = (start: number, end: number, at: number): number => Math.max(start - at, at - end, 0);
    const nearer = (next: number, away: (box: DOMRect) => number): number =>
      next > 0 && (next === count || away(this.#box(next - 1)) <= away(this.#box(next))) ? next - 1 : next;
    let index = nearer(
      bisect(count, (each) => this.#box(each).top <= y),
      (box) => distance(box.top, box.bottom, y),
    );
    const line = this.#box(index);
    const isPassed = (box: DOMRect): boolean =>
      this.isHorizontal ? x > box.left + box.width / 2 !== this.isRightToLeft : y > box.top + box.height / 2;
    if (this.isHorizontal) {
      const isAbove = (box: DOMRect): boolean => box.bottom <= line.top + 2;
      const isBelow = (box: DOMRect): boolean => box.top >= line.bottom - 2;
      const next = bisect(count, (each) => {
        const box = this.#box(each);
        return isAbove(box) || (!isBelow(box) && isPassed(box));
      });
      index = nearer(next, (box) => (isAbove(box) || isBelow(box) ? Infinity : distance(box.left, box.right, x)));
    }
    return { position: this.positionOf(this.#rows[index]), isAfter: isPassed(this.#box(index)) };
  }

  /** The line that marks a gap, in the viewport. */
  lineAt({ position, isAfter }: Gap): DOMRect {
    const row = boxOf(this.rowAt(position));
    const { left, right, top, bottom, width, height } = row ?? this.#container.getBoundingClientRect();
    const isAtEnd = isAfter && !!row;
    if (this.isHorizontal) return new DOMRect((isAtEnd !== this.isRightToLeft ? right : left) - 1, top, 2, height);
    return new DOMRect(left, (isAtEnd ? bottom : top) - 1, width, 2);
  }
}

/** One side of the row at `position`. */
export interface Gap {
  position: number;
  isAfter: boolean;
}
