import { link, type Piece, replaceChild, spread } from '@quoin/dom/pieces';
import type { Child } from '@quoin/dom/specs';
import { current, raw } from '@quoin/dom/support';
import { compileSource, type NodeSource, programOf, type TemplateInstance } from '@quoin/templates/runtime';
import type { Tracker } from '../ownership/watcher.ts';
import { formatSettings } from '../render/format-tracker.ts';
import { pieceFor, renderer } from '../render/piece-for.ts';
import { readToken } from '../signals/sources.ts';
import { LiveRow, type RowRenderer } from './live-row.ts';
import { type Marks, type RowScope, rowScope } from './marks.ts';
import { fieldBinder, itemBinder } from './row-editor.ts';
import type { Batch, RowBinder, RowList, RowReader } from './row-kinds.ts';

/** The plug-in's code imports the binders that it needs. So an app has them all only if it has the run-time compiler. */
function rowProgramOf(view: unknown, marks: Marks): ReturnType<typeof programOf> {
  const binders = compileSource && { fieldBinder, itemBinder };
  return programOf(view as object, Object.keys(marks), binders);
}

/**
 * The rows of a list whose view is a template. Most are plain: a piece with no watcher. They are read under the watcher of a spare
 * row. The first row that reads a signal, starts something or throws becomes that live row, and the list takes a new spare.
 */
export class TemplateRows implements RowReader, RowRenderer {
  readonly #list: RowList;
  #spare = new LiveRow(this);
  /** Which row of a batch is being read. */
  #index = 0;

  static content(view: object, record: unknown, scope: RowScope, _index: number, parent?: Node): Child {
    const program = rowProgramOf(view, scope.marks);
    return parent ? program.nodesIn(parent)(current(record), scope) : raw(program.write(record, scope));
  }

  constructor(list: RowList) {
    this.#list = list;
  }

  render({ view, record, key }: LiveRow): Piece {
    return pieceFor((view as NodeSource)(current(record), rowScope(this.#list.marks, key)));
  }

  read(view: unknown, batch: Batch): void {
    const list = this.#list;
    const { context, nodesIn } = rowProgramOf(view, list.marks);
    const source = nodesIn(list.host.container);
    if (!WITHOUT_CONTROLS && context.binder) list.editor ??= new (context.binder as RowBinder).Editor(list);
    for (this.#index = 0; ; this.#index++) {
      const row = this.#spare;
      row.runEarly(() => this.#readPlainRows(source, batch));
      const index = this.#index;
      if (index === batch.keys.length) break;
      this.#spare = new LiveRow(this);
      batch.next[index] = Object.assign(row, { view: source, record: batch.records[index], key: batch.keys[index] });
      const plain = list.children[batch.sources[index]];
      if (!plain) continue;
      // The live row takes the place of the plain row, and keeps its nodes.
      replaceChild(list, plain.index, row);
      row.children = spread(plain);
      link(row);
    }
    this.#spare.watcher.unwatch();
  }

  /** Reads on from `#index`, and stops at the first row that needs the spare's watcher. Returns any new content of that row. */
  #readPlainRows(source: NodeSource, { records, keys, sources, next }: Batch): Piece | undefined {
    const { children, marks, changedKeys, isAllChanged } = this.#list;
    const { watcher } = this.#spare;
    const { model } = source;
    const scope = rowScope(marks);
    const tracker = watcher.tracker as Tracker;
    // The list follows the settings for all its plain rows. Once they have been read here, a row that reads them adds nothing.
    formatSettings.value;
    const token = readToken(tracker);
    for (; this.#index < keys.length; this.#index++) {
      const index = this.#index;
      const record = records[index];
      const key = (scope.key = keys[index]);
      const shown = (sources[index] < 0 ? undefined : children[sources[index]]) as TemplateInstance | undefined;
      const hasSameMarks = !changedKeys.size || !changedKeys.has(key);
      if (next[index] || (!isAllChanged && hasSameMarks && shown && shown.record === record)) continue;
      if (shown) shown.record = record;
      const shownParts = shown?.model === model ? shown?.parts : undefined;
      if (!shownParts && shown instanceof LiveRow) {
        next[index] = Object.assign(shown, { view: source, key });
        continue;
      }
      const data = current(record);
      const parts = model?.read(data, scope, shownParts, hasSameMarks);
      let piece: Piece | undefined;
      if (!parts) piece = pieceFor(source(data, scope));
      else if (parts !== shownParts) piece = model?.pieceFor(parts, renderer);
      const hasStarted = watcher.hasChildren || watcher.cleanups.length || watcher.mounts;
      if (hasStarted || readToken(tracker) !== token) return piece;
      if (piece) (next[index] = piece).record = record;
    }
    return undefined;
  }
}
