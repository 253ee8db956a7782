import { elementsOf, type Piece } from '@quoin/dom/pieces';
import { unshadowed } from '@quoin/dom/support';
import { boxOf } from '../lists/row-geometry.ts';
import { type Gap, outermostRowOf, positionOf } from './layout.ts';
import type { SortableOptions } from './options.ts';

/** The row that is being dragged, for the length of one drag. */
export class Carried {
  readonly el: Element;
  readonly size: DOMRect;
  /** Where a keyboard drag would land. */
  keyboardGap: Gap | undefined;
  /** The list's row that shows the record after the drop. */
  landed: Piece | undefined;
  #row: Piece;
  #copy: { record: unknown } | undefined;
  #fades: Animation[] = [];
  #opacity = 1;

  constructor(el: Element) {
    this.el = el;
    this.#row = outermostRowOf(el) as Piece;
    this.size = boxOf(this.#row) as DOMRect;
  }

  /** A row may get another piece, and another record, in mid-drag. */
  get row(): Piece {
    return (this.#row = outermostRowOf(this.el) ?? this.#row);
  }

  /** The row's position now, which may differ from where the row was picked up. */
  get position(): number {
    return positionOf(this.row);
  }

  /** The copy of the record for another list. The copy is made once for a drag, however many places are tried. */
  copyBy({ copy }: SortableOptions, record: unknown): unknown {
    return (this.#copy ??= { record: copy?.(record) }).record;
  }

  /** Dims a row; an `opacity` of 1 shows the row again. An animation is used, so that no attribute of the row is written. */
  fade(opacity: number, row: Piece = this.row): void {
    if (opacity === this.#opacity) return;
    this.#opacity = opacity;
    for (const fade of this.#fades) fade.cancel();
    const dim = (el: Element): Animation => unshadowed(el).animate?.({ opacity }, { fill: 'forwards' });
    this.#fades = opacity < 1 ? elementsOf(row).flatMap((el) => dim(el) ?? []) : [];
  }
}

export const DIMMED = 0.4;
