import { type Signal, signal } from '@preact/signals-core';
import { adoption } from '@quoin/dom/nodes';
import { type Group, link, Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { runOwned, View } from '@quoin/dom/support';
import type { TaggedView, TemplateInstance } from '@quoin/templates/runtime';
import { currentWatcher } from '../ownership/watcher.ts';
import { ElementPiece } from '../render/element.ts';
import { Fragment } from '../render/fragment.ts';
import { LivePiece, pieceFor, renderer } from '../render/piece-for.ts';
import { type Marks, marksOfKey } from './marks.ts';
import type { Batch, RowList, RowReader } from './rows.ts';
import { isCloneable, SpecModel } from './spec-model.ts';

export type RowView<Row = unknown, Mark extends string = string> = (
  row: Row,
  index: () => number,
  marks: Readonly<Record<Mark, boolean>>,
) => Child;

/** What the rows of one list share. */
interface Shared {
  marks: Marks;
  /** That of the first spec row which can have one. */
  model?: SpecModel;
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
  /** Set while its content is bare: an instance of the list's spec model, or `html` with no fragment around it. */
  #bare: 'spec' | 'html' | undefined;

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

  /** Gives bare content the pieces that it has gone without, so that any child can update it and keep its nodes. */
  #expand(): void {
    const { children } = this;
    const piece =
      this.#bare === 'spec'
        ? (this.#shared.model as SpecModel).expand(children[0] as TemplateInstance)
        : Object.assign(new LivePiece(null), { children });
    this.children = [piece];
    link(piece as Group);
    link(this);
  }

  protected watch(): void {
    const index = (): number => (this.#positionSignal ??= signal(this.#position)).value;
    const marks = marksOfKey(this.#shared.marks, this.key, () => {
      // The list runs the row itself, which spares it an effect.
      if (currentWatcher() === this.watcher) this.#readsMarks = true;
      else (this.#markChanges ??= signal({})).value;
    });
    let bare: 'spec' | 'html' | undefined;
    this.watcher.watch(
      () => {
        const child = this.#view(this.record, index, marks);
        const shown = this.children[0] as TemplateInstance | undefined;
        const { container } = this.host;
        const kind = child instanceof View ? 'html' : 'spec';
        let piece: Piece | undefined;
        // Content that has been expanded stays so.
        if (!shown || this.#bare === kind) {
          piece =
            kind === 'html'
              ? (child as Partial<TaggedView>).barePiece?.(container, renderer)
              : this.#shared.model?.instanceFor(child, shown?.parts);
        }
        bare = piece && kind;
        piece ??= pieceFor(child);
        // A parser joins the texts that a spec's model keeps apart.
        if (!adoption && !this.#shared.model && piece instanceof ElementPiece && isCloneable(piece))
          this.#shared.model = new SpecModel(pieceFor(child) as ElementPiece, container);
        return piece;
      },
      (content) => {
        if (this.#bare && !bare) this.#expand();
        this.#bare = bare;
        this.showPiece(content);
      },
    );
  }
}

/** V8 drops the optimised code for a class when it has no instance, so a list that had been empty would be slow. */
// biome-ignore lint/correctness/noUnusedVariables: it only has to be kept alive
let samples: unknown[] | undefined;

/** The rows of a list whose view is a function. */
export class FunctionRows implements RowReader, Shared {
  readonly #list: RowList;
  readonly marks: Marks;

  static content(
    view: RowView,
    record: unknown,
    { marks, key }: { marks: Marks; key?: unknown },
    index: number,
  ): Child {
    return view(record, () => index, marksOfKey(marks, key));
  }

  constructor(list: RowList) {
    this.#list = list;
    this.marks = list.marks;
    samples ??= runOwned(undefined, () => [new FunctionRow(String, {}, {}, 0, { marks: {} }), pieceFor([' ', String])]);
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
