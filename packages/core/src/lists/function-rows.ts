import { type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { adoption } from '@quoin/dom/nodes';
import { type Group, link, type Piece } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { runOwned, View } from '@quoin/dom/support';
import { TemplateInstance } from '@quoin/templates/runtime';
import { ElementPiece } from '../render/element.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { LivePiece, pieceFor, renderer } from '../render/piece-for.ts';
import { sourcesOf } from '../signals/sources.ts';
import { LiveRow, type RowRenderer } from './live-row.ts';
import { marksOfKey, type RowScope } from './marks.ts';
import type { Batch, RowList, RowReader } from './row-kinds.ts';
import { isCloneable, SpecModel } from './spec-model.ts';

export type RowView<Row = unknown, Mark extends string = string> = (
  row: Row,
  index: () => number,
  marks: Readonly<Record<Mark, boolean>>,
) => Child;

/** A live row, with what a function's view needs. */
interface FunctionRow extends LiveRow {
  /** Where the row stands among all rows. */
  position: number;
  /** The list writes these two signals, which are made when `index()` or a mark is first read. */
  positionSignal: Signal<number> | undefined;
  marksSignal: Signal | undefined;
  /** The signals that the row has read, if those are only its marks and the settings of `Format`. The list then runs the row, in place of an effect. */
  listSources: ReadonlySignal[] | undefined;
  /** Set while the content is an instance of the list's spec model, or `html` with no fragment around it. */
  bare: 'spec' | 'html' | undefined;
}

/** Every field gets a value from the start, so that V8 gives all rows one shape. */
function newRow(renderer: RowRenderer): FunctionRow {
  const row = new LiveRow(renderer) as FunctionRow;
  row.view = row.record = row.key = row.positionSignal = row.marksSignal = row.listSources = row.bare = undefined;
  row.position = 0;
  return row;
}

/** V8 drops the optimised code for a class when it has no instance, so a list that had been empty would be slow. */
// biome-ignore lint/correctness/noUnusedVariables: it only has to be kept alive
let samples: unknown[] | undefined;

/** The rows of a list whose view is a function. Each is a live row. */
export class FunctionRows implements RowReader, RowRenderer {
  readonly #list: RowList;
  /** The model of the first spec row that can have one. */
  #model: SpecModel | undefined;
  #settings: string | undefined;

  static content(view: RowView, record: unknown, { marks, key }: RowScope, index: number): Child {
    return view(record, () => index, marksOfKey(marks, key));
  }

  constructor(list: RowList) {
    this.#list = list;
    samples ??= runOwned(undefined, () => [
      newRow({} as RowRenderer),
      new TemplateInstance({} as SpecModel, []),
      pieceFor([' ', String]),
    ]);
  }

  read(view: unknown, { records, keys, sources, next, isInPlace }: Batch): void {
    const list = this.#list;
    const { children, changedKeys, isAllChanged } = list;
    // The first batch after a change of the settings always has all the list's rows.
    const hasNewSettings = this.#settings !== formatSettings.value;
    this.#settings = formatSettings.value;
    for (let index = 0; index < keys.length; index++) {
      if (next[index]) continue;
      const record = records[index];
      const position = list.positionOf(isInPlace ? sources[index] : index);
      const row = sources[index] < 0 ? newRow(this) : (children[sources[index]] as FunctionRow);
      if (position !== row.position && row.positionSignal) row.positionSignal.value = position;
      row.position = position;
      const hasNewMarks = changedKeys.size && row.marksSignal && changedKeys.has(row.key);
      if (hasNewMarks) (row.marksSignal as Signal).value = {};
      const mustRun =
        view !== row.view ||
        !Object.is(record, row.record) ||
        (isAllChanged && row.watcher.hasFailed) ||
        (hasNewMarks && row.listSources?.includes(row.marksSignal as Signal)) ||
        (hasNewSettings && row.listSources?.includes(formatSettings));
      if (!mustRun) continue;
      row.view = view;
      row.record = record;
      row.key = keys[index];
      next[index] = row;
    }
  }

  /** Stops the effect of a row that has read only signals which its list follows. */
  afterRun(row: FunctionRow): void {
    const { tracker } = row.watcher;
    const sources = tracker && sourcesOf(tracker);
    const isReadByList = (source: ReadonlySignal): boolean => source === row.marksSignal || source === formatSettings;
    // A copy of the array has no spare room, which each row would keep.
    row.listSources = sources?.every(isReadByList) ? sources.slice() : undefined;
    if (row.listSources) row.watcher.unwatch();
  }

  /** A row's content stays bare for as long as possible. Content that has been expanded never becomes bare again. */
  render(row: FunctionRow): Piece {
    const { marks, host } = this.#list;
    const child = (row.view as RowView)(
      row.record,
      () => ((row.watcher.row = row).positionSignal ??= signal(row.position)).value,
      marksOfKey(marks, row.key, () => (row.marksSignal ??= signal()).value),
    );
    const shown = row.children[0] as TemplateInstance | undefined;
    const kind = child instanceof View ? 'html' : 'spec';
    let barePiece: Piece | undefined;
    if (!shown || row.bare === kind) {
      barePiece =
        child instanceof View
          ? (child.barePiece?.(host.container, renderer) as Piece | undefined)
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

  /** Gives bare content its ordinary pieces, so that any child can update the content and keep its nodes. */
  #expand(row: FunctionRow): void {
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
