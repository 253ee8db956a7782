import { type Signal, signal } from '@preact/signals-core';
import { Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { runOwned } from '@quoin/dom/support';
import { currentWatcher } from '../ownership/watcher.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor } from '../render/piece-for.ts';
import { type Marks, marksOfKey } from './marks.ts';
import type { Batch, RowList, RowReader } from './rows.ts';
import { SpecClones } from './spec-clones.ts';

export type RowView<Row = unknown, Mark extends string = string> = (
  row: Row,
  index: () => number,
  marks: Readonly<Record<Mark, boolean>>,
) => Child;

/** What the rows of one list share. */
interface Shared {
  marks: Marks;
  clones: SpecClones;
}

/** A row that a function shows. */
class FunctionRow extends Fragment {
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

  /** Tells the row that it has gained or lost a mark. Says whether it must run again for that. */
  receiveMarks(): boolean {
    if (this.#markChanges) this.#markChanges.value = {};
    return this.#readsMarks;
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

/** V8 drops the optimised code for a class when it has no instance, so a list that had been empty would be slow. */
// biome-ignore lint/correctness/noUnusedVariables: it only has to be kept alive
let samples: unknown[] | undefined;

/** The rows of a list whose view is a function. */
export class FunctionRows implements RowReader, Shared {
  readonly #list: RowList;
  readonly marks: Marks;
  readonly clones: SpecClones = new SpecClones();

  constructor(list: RowList) {
    this.#list = list;
    this.marks = list.marks;
    samples ??= runOwned(undefined, () => [
      new FunctionRow(String, {}, {}, 0, { marks: {}, clones: new SpecClones() }),
      pieceFor([' ', String]),
    ]);
  }

  read(view: unknown, { items, keys, sources, isForMarks }: Batch): (Piece | undefined)[] {
    const list = this.#list;
    const next: (Piece | undefined)[] = new Array(items.length);
    for (let index = 0; index < items.length; index++) {
      const record = items[index];
      const position = list.positionOf(index);
      const row = sources[index] < 0 ? undefined : list.children[sources[index]];
      if (row instanceof FunctionRow) {
        if (isForMarks ? row.receiveMarks() : row.receive(view as RowView, record, position)) next[index] = row;
      } else if (record instanceof Piece) next[index] = Object.assign(record, { record });
      else next[index] = new FunctionRow(view as RowView, record, keys[index], position, this);
    }
    return next;
  }
}
