import type { Piece } from '@quoin/dom/pieces';
import { unexpected, type View } from '@quoin/dom/support';
import { afterUpdate } from '../ownership/schedule.ts';
import { type RowsFor, rowKindOf, type ViewOf } from './list.ts';
import { type ListOptions, ListView } from './list-view.ts';
import type { RowKind } from './row-kinds.ts';
import { TemplateRows } from './template-rows.ts';
import { WindowPiece } from './window-piece.ts';

export interface WindowedOptions<Row, Mark extends string = string> extends ListOptions<Row, Mark> {
  /** An estimate in pixels, used until rows have been measured. */
  rowHeight?: number;
}

export interface Windowed extends View {
  /**
   * Scrolls to the row at `index`. `block` says where in the view the row goes, as for `scrollIntoView`, and is `'start'` by default.
   * The rows count as they are once the update is done.
   */
  scrollTo(index: number, options?: { block?: 'start' | 'center' | 'end' | 'nearest' }): void;
}

/** A window that registers with its view, so that the view's `scrollTo` can reach the window. */
class ScrollablePiece extends WindowPiece {
  hasEnded = false;

  protected override watch(): void {
    super.watch();
    (this.listView as WindowedView).attach(this);
  }

  override end(): void {
    this.hasEnded = true;
    super.end();
  }
}

class WindowedView extends ListView implements Windowed {
  /** Weak, since an app keeps the view while the list is hidden. */
  #piece: WeakRef<ScrollablePiece> | undefined;
  /** The row that was last asked for, until a list has scrolled to it and the update is done. */
  #goal: { index: number; block: ScrollLogicalPosition } | undefined;

  override piece(): Piece {
    return new ScrollablePiece(this);
  }

  attach(piece: ScrollablePiece): void {
    this.#piece = new WeakRef(piece);
    if (this.#goal) this.scrollTo(this.#goal.index, this.#goal);
  }

  scrollTo(index: number, options?: { block?: ScrollLogicalPosition }): void {
    const block = options?.block ?? 'start';
    if (!/^(start|center|end|nearest)$/.test(block))
      throw unexpected('start, center, end or nearest as the block', block);
    if (!Number.isFinite(index)) throw unexpected('the index of a row', index);
    const goal = (this.#goal = { index, block });
    const piece = this.#piece?.deref();
    if (!piece || piece.hasEnded) return;
    const { rows } = piece;
    piece.scrollTo(Math.floor(index), block);
    afterUpdate(() => {
      if (goal !== this.#goal || piece.hasEnded) return;
      this.#goal = undefined;
      if (piece.rows !== rows) piece.scrollTo(Math.floor(index), block);
    });
  }
}

function createWindowed(Kind: RowKind, rows: unknown, view: unknown, options: { rowHeight?: number }): Windowed {
  if (!((options.rowHeight ?? 1) > 0)) throw unexpected('a rowHeight above 0', options.rowHeight);
  return new WindowedView(Kind, rows, view, options as object);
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
  return createWindowed(rowKindOf(view), rows, view, options);
}

/** `windowed`, where the plug-in has proved that the view is a template. */
export function templateWindowed(rows: unknown, view: unknown, options: { rowHeight?: number } = {}): Windowed {
  return createWindowed(TemplateRows, rows, view, options);
}
