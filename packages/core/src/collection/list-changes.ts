import type { KeyedChanges, KeyedRows } from '@quoin/dom/addresses';
import { editOf, resetControls } from '@quoin/dom/controls';
import type { Piece } from '@quoin/dom/pieces';
import { type EditedList, type RowEditor, rekeyRow } from '@quoin/dom/rows';
import { focusedIn, rowOf } from '@quoin/dom/support';
import type { SortedRows } from './sorted-rows.ts';
import type { RowsStage } from './stages.ts';

interface CollectionList extends EditedList {
  editor: RowEditor | undefined;
  source: EditedList['source'] & { keyOf(record: unknown): unknown };
}

/** The element that has the focus, and the key of its row, if that is a row of this list. */
function focusIn(list: CollectionList): [focused?: HTMLElement, key?: unknown] {
  const focused = focusedIn(list.host.container);
  const row = rowOf(focused) as Piece | undefined;
  return focused && row?.parent === list ? [focused, list.keys[row.index]] : [];
}

/** Has the rows of a list, and their edits, take new keys. `rows` has the new row for each old key. */
function rekey(list: CollectionList, rows: Map<unknown, unknown>): void {
  const keyOf = (row: unknown): unknown => list.source.keyOf(row);
  // An edit that started later would take its key from the old record.
  const [focused] = focusIn(list);
  if (!WITHOUT_CONTROLS && focused) editOf(focused);
  const newKeys = new Set([...rows.values()].map(keyOf));
  list.keys.forEach((key, index) => {
    // If another row had the new key already, that row is given a key that matches nothing, and so is removed.
    if (rows.has(key) || newKeys.has(key)) rekeyRow(list.children[index], rows.has(key) ? keyOf(rows.get(key)) : {});
  });
  for (const step of new Set([...(list.editor?.edits ?? [])].map(({ steps }) => steps[0])))
    if (rows.has(step.key)) step.moveTo([rows.get(step.key)], 0);
}

/** Takes the typing and the focus from the focused row, if another record is about to come with its key. */
function leaveRow(list: CollectionList, reusedKeys: unknown[]): void {
  const [focused, key] = focusIn(list);
  if (!focused || !reusedKeys.includes(key)) return;
  list.watcher.whenPlaced(() => {
    resetControls([focused]);
    focused.blur();
  });
}

/**
 * Implements `KeyedRows.changeReaderFor`. `all` has the rows of the whole collection, and `shown` has the rows of the list.
 * If the rows are saved, one that comes with the key of one that goes is another record.
 */
export function createChangeReader(
  all: RowsStage,
  shown: RowsStage,
  target: object,
  isSaved: boolean,
): ReturnType<KeyedRows['changeReaderFor']> {
  const list = target as CollectionList;
  let last: [all: SortedRows, shown: SortedRows] | undefined;
  return (): KeyedChanges | undefined => {
    const [allBefore, shownBefore] = last ?? [];
    const [allNow, shownNow] = (last = [all.peek(), shown.peek()]);
    if (allBefore?.lineage !== allNow.lineage) return undefined;
    const changedKeys: unknown[] = [];
    const reusedKeys: unknown[] = [];
    const rekeyed = new Map<unknown, unknown>();
    for (const [before, after] of allNow.changesSince(allBefore)) {
      const key = list.source.keyOf((after ?? before)?.row);
      changedKeys.push(key);
      list.changedKeys.add(key);
      if (isSaved && !after && allNow.lineage.entries.has(before?.key)) reusedKeys.push(key);
      if (before && after && list.source.keyOf(before.row) !== key)
        rekeyed.set(list.source.keyOf(before.row), after.row);
    }
    if (!WITHOUT_CONTROLS && reusedKeys.length) leaveRow(list, reusedKeys);
    if (rekeyed.size) rekey(list, rekeyed);
    return {
      keepsOrder: (keys) =>
        shownBefore?.lineage === shownNow.lineage &&
        shownNow.length === shownBefore.length &&
        changedKeys.every((key) => {
          const position = shownNow.positionOf(key);
          return position < 0 || keys[position] === key;
        }),
    };
  };
}
