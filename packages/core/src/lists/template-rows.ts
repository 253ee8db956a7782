import { current } from '@quoin/dom/support';
import type { NodeSource, Scope } from '@quoin/templates/compile';
import { stamps } from '../optional/stamps.ts';
import type { Watcher } from '../ownership/watcher.ts';
import { link, replaceChild } from '../render/arrange.ts';
import { spread } from '../render/group.ts';
import { Piece } from '../render/piece.ts';
import { pieceFor, stampPiece } from '../render/piece-for.ts';
import type { StampPiece } from '../render/stamp.ts';
import type { Marks } from './marks.ts';
import { type Batch, keepSpecimens } from './rows.ts';
import { TemplateRow } from './template-row.ts';

/** A batch on its way through `readRows`. */
interface Pass extends Pick<Batch, 'items' | 'keys' | 'sources' | 'shown'> {
  source: NodeSource;
  scope: Scope;
  next: (Piece | undefined)[];
  index: number;
}

/** The piece for a row that is not a stamp of the template's one model yet. */
function readOther({ source, scope }: Pass, record: unknown, old: Piece | undefined): Piece {
  if (record instanceof Piece) return record;
  if (old instanceof TemplateRow) return Object.assign(old, { source });
  const { model } = source;
  return model ? stampPiece(model, model.read(current(record), scope)) : pieceFor(source.read(current(record), scope));
}

/** Reads on until a row needs the watcher, and gives the piece of that row. */
function readRows(pass: Pass, watcher: Watcher): Piece | undefined {
  const { items, keys, sources, shown, scope, next } = pass;
  const { model } = pass.source;
  for (; pass.index < items.length; pass.index++) {
    const { index } = pass;
    const record = items[index];
    const old = (sources[index] < 0 ? undefined : shown[sources[index]]) as StampPiece | undefined;
    let piece: Piece | undefined;
    scope.key = keys[index];
    const isSame = old?.record === record;
    if (old && !isSame) old.record = record;
    if (model && old?.model === model) {
      const values = model.read(isSame ? record : current(record), scope, old.values);
      if (values !== old.values) piece = stampPiece(model, values);
    } else piece = readOther(pass, record, old);
    if (watcher.isNeeded) return piece;
    if (piece) (next[index] = piece).record = record;
  }
  return undefined;
}

/**
 * Gives a piece for each row that is new or has changed. Nothing is written.
 *
 * All rows are read under one watcher. A row that reads a signal, starts something or throws keeps that watcher, and
 * the rest go on under a new one. So most lists need no watcher for any row.
 */
export function readTemplateRows(
  source: NodeSource,
  marks: Marks,
  { items, keys, sources, shown }: Batch,
): (Piece | undefined)[] {
  keepSpecimens(TemplateRow, () => [new TemplateRow({} as never, {}), stamps.specimens()]);
  const next: (Piece | undefined)[] = new Array(items.length);
  const pass: Pass = {
    items,
    keys,
    sources,
    shown,
    source,
    scope: { marks, key: undefined },
    next,
    index: 0,
  };
  for (; pass.index < items.length; pass.index++) {
    const row = new TemplateRow(source, marks);
    row.scout(() => readRows(pass, row.watcher));
    const { index } = pass;
    if (index === items.length) break;
    row.record = items[index];
    row.key = keys[index];
    next[index] = row;
    const old = shown[sources[index]];
    if (!old) continue;
    // The row takes the place of the bare piece, and keeps its nodes.
    replaceChild(old.parent, old.index, row);
    row.children = spread(old);
    link(row);
  }
  return next;
}
