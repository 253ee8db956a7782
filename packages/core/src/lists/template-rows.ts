import { whenPlaced } from '@quoin/dom/nodes';
import { link, Piece, replaceChild, spread } from '@quoin/dom/pieces';
import { current, liveReads, runOwned } from '@quoin/dom/support';
import { type NodeSource, programOf, type Scope, type TemplateInstance } from '@quoin/templates/runtime';
import { Watcher } from '../ownership/watcher.ts';
import { Fragment } from '../render/fragment.ts';
import { pieceFor, renderer } from '../render/piece-for.ts';
import type { Marks } from './marks.ts';
import type { Batch, RowList, RowReader } from './rows.ts';

/** Up to so many rows, a watcher for each costs too little to be worth saving. */
const FEW = 64;

/** A row of a template that has a watcher of its own. Other template rows are bare pieces. */
class TemplateRow extends Fragment {
  declare source: NodeSource;
  declare marks: Marks;

  protected watch(): void {
    this.follow(() => pieceFor(this.source(current(this.record), { marks: this.marks, key: this.key })));
  }
}

/** Stands for the piece of a row that needs a watcher. */
const LIVE = {} as Piece;

/**
 * Most rows read no signal, so they are read together, under one watcher. A row gets its own if it holds a signal or a
 * function, or throws. All do once any has started something, or once a signal changes that one of them read out of sight.
 */
export class TemplateRows implements RowReader {
  readonly #list: RowList;
  #shared: Watcher[] = [];
  #areAllLive = false;

  constructor(list: RowList) {
    this.#list = list;
  }

  read(view: unknown, batch: Batch): (Piece | undefined)[] {
    const list = this.#list;
    const { items, keys, sources, isForMarks } = batch;
    const { marks, children } = list;
    const { context, nodesIn } = programOf(view as object, Object.keys(list.source.options.marks ?? {}));
    const source = nodesIn(list.host.container);
    if (context.Editor) list.editor ??= new context.Editor(list);
    if (!isForMarks) this.end();

    const next: (Piece | undefined)[] = new Array(items.length);
    const isFew = items.length <= FEW && (context.hasCalls || isForMarks);
    if (!this.#areAllLive && !isFew && this.#readTogether(source, batch, next)) return next;
    const areAllLive = this.#areAllLive || isFew;
    for (let index = 0; index < items.length; index++) {
      const record = items[index];
      const old = sources[index] < 0 ? undefined : children[sources[index]];
      if (record instanceof Piece) next[index] = Object.assign(record, { record });
      else if (areAllLive || next[index] === LIVE) {
        const row = old instanceof TemplateRow ? old : new TemplateRow();
        next[index] = Object.assign(row, { source, marks, record, key: keys[index] });
        if (!old || old === row) continue;
        // The row takes the place of the bare piece, and keeps its nodes.
        replaceChild(list, old.index, row);
        row.children = spread(old);
        link(row);
      }
    }
    return next;
  }

  /** Fills in `next`, and says whether that is all there is to do. */
  #readTogether(source: NodeSource, batch: Batch, next: (Piece | undefined)[]): boolean {
    const list = this.#list;
    const watcher = runOwned(list.watcher, () => new Watcher());
    let outcome: Outcome | undefined;
    watcher.watch(
      () => (outcome ? undefined : readBare(list, source, batch, next, watcher)),
      (first) => {
        if (first) outcome = first;
        else {
          this.#areAllLive = true;
          list.refresh();
        }
      },
    );
    if (outcome !== 'spoilt') {
      this.#shared.push(watcher);
      return outcome === 'all';
    }
    this.#areAllLive = watcher.ownsAnything;
    // Not yet, so that a signal which it has read is never without a subscriber.
    whenPlaced(() => watcher.end());
    return !this.#areAllLive && this.#readTogether(source, batch, next);
  }

  end(): void {
    for (const watcher of this.#shared.splice(0)) watcher.end();
  }
}

/** Whether all rows were read, or those that are not `LIVE`; or whether a row has left its mark on the watcher. */
type Outcome = 'all' | 'some' | 'spoilt';

function readBare(
  { children, marks }: RowList,
  source: NodeSource,
  { items, keys, sources }: Batch,
  next: (Piece | undefined)[],
  watcher: Watcher,
): Outcome {
  const { model } = source;
  const scope: Scope = { marks, key: undefined };
  let outcome: Outcome = 'all';
  for (let index = 0; index < items.length; index++) {
    const record = items[index];
    const old = (sources[index] < 0 ? undefined : children[sources[index]]) as TemplateInstance | undefined;
    const isInstance = model !== undefined && old?.model === model;
    if (next[index] === LIVE || (!isInstance && (old instanceof TemplateRow || record instanceof Piece))) {
      next[index] = LIVE;
      if (outcome === 'all') outcome = 'some';
      continue;
    }
    const before = liveReads;
    let piece: Piece | undefined;
    scope.key = keys[index];
    try {
      const data = isInstance && old.record === record ? record : current(record);
      const values = model?.read(data, scope, isInstance ? old.values : undefined);
      if (!values) piece = pieceFor(source(data, scope));
      else if (!isInstance || values !== old.values) piece = model?.pieceFor(values, renderer);
    } catch {
      // It is read again under its own watcher, which reports the error.
      piece = LIVE;
    }
    if (old) old.record = record;
    if (liveReads !== before || piece === LIVE) {
      next[index] = LIVE;
      outcome = 'spoilt';
    } else if (piece) (next[index] = piece).record = record;
    if (watcher.ownsAnything) return 'spoilt';
  }
  return outcome;
}
