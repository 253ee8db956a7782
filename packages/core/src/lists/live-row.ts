import type { Piece } from '@quoin/dom/pieces';
import { Fragment } from '../render/fragment.ts';

/** Works out what the live rows of one list show. */
export interface RowRenderer {
  render(row: LiveRow): Piece;
  afterRun?(row: LiveRow): void;
}

/** A row with a watcher of its own: any row of a function, and a template's row that reads a signal, starts something or throws. */
export class LiveRow extends Fragment {
  declare readonly renderer: RowRenderer;
  /** The function, or the template's source of nodes, that shows the row's record. */
  declare view: unknown;

  constructor(renderer: RowRenderer) {
    super();
    this.renderer = renderer;
  }

  /** Makes `read` the first run of the row. What that gives, if anything, is shown once the row is created or updated. */
  runEarly(read: () => Piece | undefined): void {
    this.watcher.heldCommit = () => {};
    this.showResultOf(() => read());
    // The watcher runs the row alone from now on, and must not keep the list's batch alive.
    read = () => this.renderer.render(this);
  }

  protected watch(): void {
    const { watcher, renderer } = this;
    const { heldCommit } = watcher;
    if (heldCommit) {
      watcher.heldCommit = undefined;
      heldCommit();
    } else this.showResultOf(() => renderer.render(this));
    renderer.afterRun?.(this);
  }
}
