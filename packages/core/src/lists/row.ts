import { type Signal, signal } from '@preact/signals-core';
import { current } from '@quoin/dom/support';
import type { NodeSource } from '@quoin/templates/compile';
import { currentWatcher } from '../ownership/watcher.ts';
import { Fragment } from '../render/fragment.ts';
import type { Piece } from '../render/piece.ts';
import { pieceFor } from '../render/piece-for.ts';
import type { RowView } from './list-view.ts';
import { type Marks, marksOfKey } from './marks.ts';
import type { SpecClones } from './spec-clones.ts';

/** What the rows of one list share. */
export interface Shared {
  marks: Marks;
  clones: SpecClones;
}

/** A row that a function shows. */
export class FunctionRow extends Fragment {
  readonly #shared: Shared;
  #view: RowView;
  #position: number;
  /** Signals are made only for what is read: `index()`, or marks that a fragment inside the row follows. */
  #positionSignal: Signal<number> | undefined;
  #markChanges: Signal<object> | undefined;
  #readsMarks = false;

  constructor(view: RowView, record: unknown, key: unknown, position: number, shared: Shared) {
    super();
    this.#view = view;
    this.#shared = shared;
    this.#position = position;
    this.record = record;
    this.key = key;
  }

  /** Tells the row what it is to show, and where. Says whether it must run again for that. */
  receive(view: RowView, record: unknown, position: number): boolean {
    if (position !== this.#position && this.#positionSignal) this.#positionSignal.value = position;
    this.#position = position;
    if (view === this.#view && Object.is(record, this.record) && !this.watcher.hasFailed) return false;
    this.#view = view;
    this.record = record;
    return true;
  }

  /** Call it when the row has gained or lost a mark. */
  showMarks(): void {
    if (this.#markChanges) this.#markChanges.value = {};
    if (this.#readsMarks) this.update(this);
  }

  protected override showPiece(content: Piece): void {
    const isNew = !this.children.length;
    if (isNew) this.#shared.clones.prepare(content);
    super.showPiece(content);
    if (isNew) this.#shared.clones.learn(content);
  }

  protected watch(): void {
    const index = (): number => (this.#positionSignal ??= signal(this.#position)).value;
    const marks = marksOfKey(this.#shared.marks, this.key, () => {
      // The list runs the row itself, which spares it an effect.
      if (currentWatcher() === this.watcher) this.#readsMarks = true;
      else (this.#markChanges ??= signal({})).value;
    });
    this.follow(() => pieceFor(this.#view(this.record, index, marks)));
  }
}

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
