import { unexpected, type View } from '@quoin/dom/internal';
import type { Plan } from '../render/piece.ts';
import type { RowsFor, ViewOf } from './list.ts';
import { type ListOptions, ListView } from './list-piece.ts';
import { WindowPiece } from './window-piece.ts';

export interface WindowedOptions<Row> extends ListOptions<Row> {
  /** An estimate in pixels, used until rows have been measured. */
  rowHeight?: number;
}

export interface Windowed extends View {
  /** Scrolls the row at `index` to the top of the view. */
  scrollTo(index: number): void;
}

/** Lets the view reach the piece that shows it. */
class ScrollablePiece extends WindowPiece {
  override update(view: WindowedView, before?: Node | null): void {
    super.update(view, before);
    view.attach(this);
  }
}

class WindowedView extends ListView implements Windowed {
  #piece: WindowPiece | undefined;
  #goal: number | undefined;

  override plan(): Plan {
    return { Piece: ScrollablePiece, value: this };
  }

  attach(piece: WindowPiece): void {
    this.#piece = piece;
    if (this.#goal !== undefined) this.scrollTo(this.#goal);
  }

  scrollTo(index: number): void {
    if (!Number.isFinite(index)) throw unexpected('the index of a row', index);
    this.#goal = this.#piece ? undefined : index;
    this.#piece?.scrollTo(Math.floor(index));
  }
}

/**
 * `list` for long data: it renders only what its nearest scrolling ancestor shows.
 * @example windowed(flights, template('<tr><td>{delay}</td></tr>'), { rowHeight: 28 })
 */
export function windowed<Row, Source extends string = string>(
  rows: RowsFor<Row, Source>,
  view: ViewOf<Row, Source>,
  options: WindowedOptions<NoInfer<Row>> = {},
): Windowed {
  if (!((options.rowHeight ?? 1) > 0)) throw unexpected('a rowHeight above 0', options.rowHeight);
  return new WindowedView(rows, view, options);
}
