import { link, type Piece, replaceChild, spread } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { current, raw } from '@quoin/dom/support';
import { type NodeSource, programOf, type Scope, type TemplateInstance } from '@quoin/templates/runtime';
import type { Tracker } from '../ownership/watcher.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { pieceFor, renderer } from '../render/piece-for.ts';
import { readToken } from '../signals/sources.ts';
import { LiveRow, type RowRenderer } from './live-row.ts';
import type { Marks } from './marks.ts';
import type { Batch, Change, RowList, RowReader } from './rows.ts';

/**
 * The rows of a list whose view is a template. Most are plain: a piece with no watcher. They are read under the watcher of a spare
 * row. The first row that reads a signal, starts something or throws becomes that live row, and the list takes a new spare.
 */
export class TemplateRows implements RowReader, RowRenderer {
  readonly #list: RowList;
  #spare: LiveRow | undefined;

  static content(view: object, record: unknown, scope: Scope & { marks: Marks }, _index: number, parent?: Node): Child {
    const program = programOf(view, Object.keys(scope.marks));
    return parent ? program.nodesIn(parent)(current(record), scope) : raw(program.write(record, scope));
  }

  constructor(list: RowList) {
    this.#list = list;
  }

  render({ view, record, key }: LiveRow): Piece {
    return pieceFor((view as NodeSource)(current(record), { marks: this.#list.marks, key }));
  }

  read(view: unknown, batch: Batch, change: Change, next: (Piece | undefined)[]): void {
    const list = this.#list;
    const { context, nodesIn } = programOf(view as object, Object.keys(list.source.options.marks ?? {}));
    const source = nodesIn(list.host.container);
    if (context.Editor) list.editor ??= new context.Editor(list);
    for (let index = 0; index < next.length; index++) {
      const row = (this.#spare ??= new LiveRow(this));
      index = this.#readPlainRows(row, source, batch, change, next, index);
      if (index === next.length) {
        row.watcher.unwatch();
        return;
      }
      this.#spare = undefined;
      next[index] = Object.assign(row, { view: source, record: batch.items[index], key: batch.keys[index] });
      const plain = list.children[batch.sources[index]];
      if (!plain || plain instanceof LiveRow) continue;
      // The live row takes the place of the plain row, and keeps its nodes.
      replaceChild(list, plain.index, row);
      row.children = spread(plain);
      link(row);
    }
  }

  /** Reads rows from `start` on. Returns the index of the first that needs the watcher of `spare`, or else the length of the batch. */
  #readPlainRows(
    spare: LiveRow,
    source: NodeSource,
    { items, keys, sources }: Batch,
    { keys: changedKeys, isAll }: Change,
    next: (Piece | undefined)[],
    start: number,
  ): number {
    const { children, marks } = this.#list;
    const { watcher } = spare;
    const { model } = source;
    const scope: Scope = { marks, key: undefined };
    let index = start;
    spare.runEarly(() => {
      // The list follows the settings for all its plain rows. Once they have been read here, a row that reads them adds nothing.
      formatSettings.value;
      const tracker = watcher.tracker as Tracker;
      const token = readToken(tracker);
      for (; index < next.length; index++) {
        const record = items[index];
        const key = (scope.key = keys[index]);
        const shown = sources[index] < 0 ? undefined : children[sources[index]];
        const hasSameMarks = !changedKeys.size || !changedKeys.has(key);
        if (next[index] || (!isAll && hasSameMarks && shown && shown.record === record)) continue;
        if (shown) shown.record = record;
        const shownParts =
          model && (shown as TemplateInstance)?.model === model ? (shown as TemplateInstance).parts : undefined;
        if (!shownParts && shown instanceof LiveRow && shown.renderer === this) {
          next[index] = Object.assign(shown, { view: source, key });
          continue;
        }
        const data = current(record);
        const parts = model?.read(data, scope, shownParts, hasSameMarks);
        let piece: Piece | undefined;
        if (!parts) piece = pieceFor(source(data, scope));
        else if (parts !== shownParts) piece = model?.pieceFor(parts, renderer);
        if (readToken(tracker) !== token || watcher.hasChildren || watcher.cleanups.length || watcher.mounts)
          return piece;
        if (piece) (next[index] = piece).record = record;
      }
      return undefined;
    });
    return index;
  }
}
