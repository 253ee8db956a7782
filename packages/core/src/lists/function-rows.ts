import { signal } from '@preact/signals-core';
import { adoption } from '@quoin/dom/nodes';
import { type Group, link, type Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { runOwned, View } from '@quoin/dom/support';
import type { TaggedView, TemplateInstance } from '@quoin/templates/runtime';
import { ElementPiece } from '../render/element.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { LivePiece, pieceFor, renderer } from '../render/piece-for.ts';
import { LiveRow, type RowRenderer } from './live-row.ts';
import { type Marks, marksOfKey } from './marks.ts';
import type { Batch, Change, RowList, RowReader } from './rows.ts';
import { isCloneable, SpecModel } from './spec-model.ts';

export type RowView<Row = unknown, Mark extends string = string> = (
  row: Row,
  index: () => number,
  marks: Readonly<Record<Mark, boolean>>,
) => Child;

/** V8 drops the optimised code for a class when it has no instance, so a list that had been empty would be slow. */
// biome-ignore lint/correctness/noUnusedVariables: it only has to be kept alive
let samples: unknown[] | undefined;

/** Counts the changes of marks, so that each gives a row's `marksSignal` a new value. */
let markChanges = 0;

/** The rows of a list whose view is a function. Each is a live row. */
export class FunctionRows implements RowReader, RowRenderer {
  readonly #list: RowList;
  /** The model of the first spec row that can have one. */
  #model: SpecModel | undefined;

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
    samples ??= runOwned(undefined, () => [new LiveRow({} as RowRenderer), pieceFor([' ', String])]);
  }

  read(view: unknown, { items, keys, positions, sources }: Batch, change: Change, next: (Piece | undefined)[]): void {
    const { children } = this.#list;
    for (let index = 0; index < next.length; index++) {
      if (next[index]) continue;
      const record = items[index];
      const position = positions ? positions[index] : index;
      const shown = sources[index] < 0 ? undefined : children[sources[index]];
      const row = shown instanceof LiveRow && shown.renderer === this ? shown : new LiveRow(this);
      let mustRun =
        view !== row.view ||
        !Object.is(record, row.record) ||
        (change.isAll && row.watcher.hasFailed) ||
        (change.hasNewSettings && row.waitsFor(formatSettings));
      if (row.positionSignal && position !== row.position) {
        row.positionSignal.value = position;
        mustRun ||= row.waitsFor(row.positionSignal);
      }
      if (row.marksSignal && change.keys.size && change.keys.has(row.key)) {
        row.marksSignal.value = ++markChanges;
        mustRun ||= row.waitsFor(row.marksSignal);
      }
      row.position = position;
      if (!mustRun) continue;
      row.view = view;
      row.record = record;
      row.key = keys[index];
      next[index] = row;
    }
  }

  /** Content stays bare for as long as it can. Once it has been expanded, it stays so. */
  render(row: LiveRow): Piece {
    const { marks, host } = this.#list;
    const child = (row.view as RowView)(
      row.record,
      () => (row.positionSignal ??= signal(row.position)).value,
      marksOfKey(marks, row.key, () => (row.marksSignal ??= signal(0)).value),
    );
    const shown = row.children[0] as TemplateInstance | undefined;
    const kind = child instanceof View ? 'html' : 'spec';
    let barePiece: Piece | undefined;
    if (!shown || row.bare === kind) {
      barePiece =
        kind === 'html'
          ? (child as Partial<TaggedView>).barePiece?.(host.container, renderer)
          : this.#model?.instanceFor(child, shown?.parts);
    }
    const piece = barePiece ?? pieceFor(child);
    // A parser joins the texts that a spec's model keeps apart.
    if (!adoption && !this.#model && piece instanceof ElementPiece && isCloneable(piece))
      this.#model = new SpecModel(pieceFor(child) as ElementPiece, host.container);
    if (row.bare && !barePiece) this.#expand(row);
    row.bare = barePiece && kind;
    return piece;
  }

  /** Gives bare content the pieces that it has gone without, so that any child can update it and keep its nodes. */
  #expand(row: LiveRow): void {
    const { children } = row;
    const piece =
      row.bare === 'spec'
        ? (this.#model as SpecModel).expand(children[0] as TemplateInstance)
        : Object.assign(new LivePiece(null), { children });
    row.children = [piece];
    link(piece as Group);
    link(row);
  }
}
