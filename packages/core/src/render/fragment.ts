import { Group, type Piece, showContent, spread } from '@quoin/dom/pieces';
import { Watcher } from '../ownership/watcher.ts';
import { startNested } from './nesting.ts';

/** A group whose children are worked out by code, which runs again when a signal that it read changes. */
export abstract class Fragment extends Group {
  readonly watcher: Watcher = new Watcher();
  /** Where the fragment's nodes go, while the fragment is being created. Later runs find their place from the tree of pieces. */
  #place: { before: Node | null } | undefined;

  /** Runs the fragment's code under its watcher, now and at each change. */
  protected abstract watch(): void;

  /** Only a boundary has this method. It shows a fallback at once, where a failure has left that for the end of the batch. */
  showFallback?(): void;

  /** The usual body of `watch`. Shows the piece that `read` returns; if `read` returns none, the content stays as it is. */
  protected showResultOf(read: () => Piece | undefined): void {
    this.watcher.watch(read, (content) => content && this.showPiece(content));
  }

  protected showPiece(content: Piece): void {
    if (this.#place) {
      this.children = spread(content);
      super.create(this.#place.before);
    } else showContent(this, spread(content));
  }

  /** Every render is inside a batch, so no second run can come before this returns. */
  override create(before: Node | null): void {
    this.#place = { before };
    startNested(this.watcher, () => this.watch());
    this.#place = undefined;
  }

  override update(_next: this): void {
    startNested(this.watcher, () => this.watch());
  }

  override nodeAfter(): Node | null {
    return this.#place ? this.#place.before : super.nodeAfter();
  }

  override end(): void {
    this.watcher.unwatch();
    super.end();
    this.watcher.end();
  }
}
