import { type Signal, signal } from '@preact/signals-core';
import { stamps } from '../optional/stamps.ts';
import { currentWatcher } from '../ownership/watcher.ts';
import { Fragment } from '../render/fragment.ts';
import { Piece } from '../render/piece.ts';
import { pieceFor } from '../render/piece-for.ts';
import type { RowView } from './list-view.ts';
import { type Marks, marksOfKey } from './marks.ts';
import { type Batch, keepSpecimens, type RowReader } from './rows.ts';
import { SpecClones } from './spec-clones.ts';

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

/** The rows of a list whose view is a function. */
export function functionRows(marks: Marks): RowReader<RowView> {
  const shared: Shared = { marks, clones: new SpecClones() };
  keepSpecimens(FunctionRow, () => [
    new FunctionRow(String, {}, {}, 0, { marks: {}, clones: new SpecClones() }),
    pieceFor([' ', String]),
    stamps.specimens(),
  ]);
  return (view, batch) => readRows(view, batch, shared);
}

function readRows(
  view: RowView,
  { items, keys, sources, shown, list, isForMarks }: Batch,
  shared: Shared,
): (Piece | undefined)[] {
  const next: (Piece | undefined)[] = new Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const record = items[index];
    const row = sources[index] < 0 ? undefined : shown[sources[index]];
    if (row instanceof FunctionRow) {
      if (isForMarks ? row.receiveMarks() : row.receive(view, record, list.positionOf(index))) next[index] = row;
    } else if (record instanceof Piece) next[index] = Object.assign(record, { record });
    else next[index] = new FunctionRow(view, record, keys[index], list.positionOf(index), shared);
  }
  return next;
}
