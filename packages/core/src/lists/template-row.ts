import { current } from '@quoin/dom/support';
import type { NodeSource } from '@quoin/templates/compile';
import { Fragment } from '../render/fragment.ts';
import type { Piece } from '../render/piece.ts';
import { pieceFor } from '../render/piece-for.ts';
import type { Marks } from './marks.ts';

/** A row of a template that has been seen to need a watcher. Other template rows are bare pieces. */
export class TemplateRow extends Fragment {
  declare source: NodeSource;
  readonly #marks: Marks;
  /** What its first run gave, until that is shown. */
  #ahead: { content?: Piece } | undefined;

  constructor(source: NodeSource, marks: Marks) {
    super();
    this.source = source;
    this.#marks = marks;
  }

  /**
   * Has its first run before it has a place, or even a record: `readRows` reads row after row under this watcher,
   * until one needs it, and gives the piece of that one.
   */
  scout(readRows: (() => Piece | undefined) | undefined): void {
    const ahead = (this.#ahead = {} as { content?: Piece });
    this.watcher.watch(
      () => (readRows ? readRows() : this.#read()),
      (content) => (readRows ? (ahead.content = content) : content && this.showPiece(content)),
    );
    readRows = undefined;
  }

  #read(): Piece {
    return pieceFor(this.source.read(current(this.record), { marks: this.#marks, key: this.key }));
  }

  protected watch(): void {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    if (!ahead) this.follow(() => this.#read());
    else this.watcher.attempt(() => ahead.content && this.showPiece(ahead.content));
  }
}
