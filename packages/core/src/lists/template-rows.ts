import { whenPlaced } from '@quoin/dom/nodes';
import { link, Piece, replaceChild, spread } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { current, liveReads, raw, runOwned } from '@quoin/dom/support';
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

  static content(view: object, record: unknown, scope: Scope & { marks: Marks }, _index: number, parent?: Node): Child {
    const program = programOf(view, Object.keys(scope.marks));
    return parent ? program.nodesIn(parent)(current(record), scope) : raw(program.write(record, scope));
  }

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
    // Each change of a mark adds a shared watcher, until the next array.
    const isFew = items.length <= FEW && (context.hasCalls || this.#shared.length > FEW);
    // A renderer may give anything. An edit may give a row another key, and so other marks.
    const readsAll = !!(isForMarks || context.hasCalls || list.editor);
    if (!isFew) this.#readTogether((watcher) => readBare(list, source, batch, readsAll, next, watcher));
    const areAllLive = this.#areAllLive || isFew;
    if (!areAllLive && !next.includes(LIVE)) return next;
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

  /** Calls `read` under a new shared watcher, until it says that no row has left its mark on that. */
  #readTogether(read: (watcher: Watcher) => boolean): void {
    const list = this.#list;
    for (let isClean = false; !isClean && !this.#areAllLive; ) {
      const watcher = runOwned(list.watcher, () => new Watcher());
      let runs = 0;
      watcher.watch(
        () => runs++ || (isClean = read(watcher)),
        () => {
          if (runs < 2) return;
          this.#areAllLive = true;
          list.refresh();
        },
      );
      this.#areAllLive ||= watcher.ownsAnything;
      if (isClean) this.#shared.push(watcher);
      // Not yet, so that a signal which it has read is never without a subscriber.
      else whenPlaced(() => watcher.end());
    }
  }

  end(): void {
    for (const watcher of this.#shared.splice(0)) watcher.end();
  }
}

/** Fills in `next`, with `LIVE` for the rows that need a watcher. Says whether none has left its mark on this one. */
function readBare(
  { children, marks }: RowList,
  source: NodeSource,
  { items, keys, sources }: Batch,
  readsAll: boolean,
  next: (Piece | undefined)[],
  watcher: Watcher,
): boolean {
  const { model } = source;
  const scope: Scope = { marks, key: undefined };
  let isClean = true;
  for (let index = 0; index < items.length; index++) {
    const record = items[index];
    const old = (sources[index] < 0 ? undefined : children[sources[index]]) as TemplateInstance | undefined;
    const isInstance = model !== undefined && old?.model === model;
    if (next[index] === LIVE || (!isInstance && (old instanceof TemplateRow || record instanceof Piece))) {
      next[index] = LIVE;
      continue;
    }
    const before = liveReads;
    let piece: Piece | undefined;
    scope.key = keys[index];
    try {
      const data = isInstance && old.record === record ? record : current(record);
      const values = model?.read(data, scope, isInstance ? old.parts : undefined, readsAll);
      if (!values) piece = pieceFor(source(data, scope));
      else if (!isInstance || values !== old.parts) piece = model?.pieceFor(values, renderer);
    } catch {
      // It is read again under its own watcher, which reports the error.
      piece = LIVE;
    }
    if (old) old.record = record;
    if (liveReads !== before || piece === LIVE) {
      next[index] = LIVE;
      isClean = false;
    } else if (piece) (next[index] = piece).record = record;
    if (watcher.ownsAnything) return false;
  }
  return isClean;
}
