import { current } from '@quoin/dom/internal';
import type { NodeSource } from '@quoin/templates/internal';
import { link, replaceChild } from '../render/arrange.ts';
import { spread } from '../render/group.ts';
import { Piece } from '../render/piece.ts';
import { pieceFor, stampPiece } from '../render/piece-for.ts';
import { StampPiece } from '../render/stamp.ts';
import type { Marks } from './marks.ts';
import { TemplateRow } from './row.ts';

/** Rows to be read, side by side with their keys and with the pieces that already show those keys. */
export interface Batch {
  items: readonly unknown[];
  keys: readonly unknown[];
  shown: readonly (Piece | undefined)[];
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
  { items, keys, shown }: Batch,
): (Piece | undefined)[] {
  const next: (Piece | undefined)[] = new Array(items.length);
  const { model } = source;
  const scope = { marks, key: undefined as unknown };
  let index = 0;

  function readRow(record: unknown, old: Piece | undefined): Piece | undefined {
    if (old) old.record = record;
    scope.key = keys[index];
    if (model && old instanceof StampPiece && old.model === model) {
      const values = model.read(current(record), scope, old.values);
      return values === old.values ? undefined : stampPiece(model, values);
    }
    if (record instanceof Piece) return record;
    if (old instanceof TemplateRow) {
      old.source = source;
      return old;
    }
    return model
      ? stampPiece(model, model.read(current(record), scope))
      : pieceFor(source.read(current(record), scope));
  }

  function readRows({ watcher }: TemplateRow): Piece | undefined {
    for (; index < items.length; index++) {
      const piece = readRow(items[index], shown[index]);
      if (watcher.isNeeded) return piece;
      if (piece) (next[index] = piece).record = items[index];
    }
    return undefined;
  }

  for (; index < items.length; index++) {
    const row = new TemplateRow(source, marks);
    row.scout(() => readRows(row));
    if (index === items.length) break;
    row.record = items[index];
    row.key = keys[index];
    next[index] = row;
    const old = shown[index];
    if (!old) continue;
    // The row takes the place of the bare piece, and keeps its nodes.
    replaceChild(old.parent, old.index, row);
    row.children = spread(old);
    link(row);
  }
  return next;
}
