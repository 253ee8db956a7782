import { unexpected, type View } from '@quoin/dom/support';
import type { Piece } from '../render/piece.ts';
import type { HasPiece } from '../render/piece-for.ts';
import type { RowsFor, ViewOf } from './list.ts';
import { type ListOptions, ListView } from './list-view.ts';
import { WindowPiece } from './window-piece.ts';

export interface WindowedOptions<Row, Mark extends string = string> extends ListOptions<Row, Mark> {
  /** An estimate in pixels, used until rows have been measured. */
  rowHeight?: number;
}

export interface Windowed extends View {
  /** Scrolls the row at `index` to the top of the view. */
  scrollTo(index: number): void;
}

/** Lets the view reach the piece that shows it. */
class ScrollablePiece extends WindowPiece {
  protected override watch(): void {
    super.watch();
    (this.source as WindowedView).attach(this);
  }
}

class WindowedView extends ListView implements Windowed, HasPiece {
  #piece: WindowPiece | undefined;
  #goal: number | undefined;

  piece(): Piece {
    return new ScrollablePiece(this);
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
export function windowed<Row, Source extends string = string, Mark extends string = never>(
  rows: RowsFor<Row, Source, NoInfer<Mark>>,
  view: ViewOf<Row, Source, NoInfer<Mark>>,
  options: WindowedOptions<NoInfer<Row>, Mark> = {},
): Windowed {
  if (!((options.rowHeight ?? 1) > 0)) throw unexpected('a rowHeight above 0', options.rowHeight);
  return new WindowedView(rows, view, options);
}
