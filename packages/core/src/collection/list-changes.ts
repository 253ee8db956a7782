import type { KeyedChanges, KeyedRows } from '@quoin/dom/addresses';
import { editOf, resetControls } from '@quoin/dom/controls';
import type { Piece } from '@quoin/dom/pieces';
import { type EditedList, type RowEditor, rekeyRow } from '@quoin/dom/rows';
import { focusedIn, rowOf } from '@quoin/dom/support';
import type { Drafts } from './drafts.ts';
import { nextOrder } from './queue.ts';
import type { SortedRows } from './sorted-rows.ts';
import type { RowsStage } from './stages.ts';

interface CollectionList extends EditedList {
  editor: RowEditor | undefined;
  source: EditedList['source'] & { keyOf(record: unknown): unknown };
}

/** The element that has the focus, and the record of its row, if that is a row of this list. */
function focusIn(list: CollectionList): [focused?: HTMLElement, record?: unknown] {
  const focused = focusedIn(list.host.container);
  const row = rowOf(focused) as Piece | undefined;
  return focused && row?.parent === list ? [focused, row.record] : [];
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

/** Takes the typing and the focus from the focused row, if a row that was added since the change with an `order` has its key. */
function leaveReusedRow(list: CollectionList, drafts: Drafts, order: number): void {
  const [focused, record] = focusIn(list);
  if (!focused || !drafts.isAddedSince(record, order)) return;
  list.watcher.whenPlaced(() => {
    resetControls([focused]);
    focused.blur();
  });
}

/** Implements `KeyedRows.changeReaderFor`. `all` has the rows of the whole collection, and `shown` has the rows of the list. */
export function createChangeReader(
  all: RowsStage,
  shown: RowsStage,
  target: object,
  drafts: Drafts,
): ReturnType<KeyedRows['changeReaderFor']> {
  const list = target as CollectionList;
  let last: [all: SortedRows, shown: SortedRows] | undefined;
  let seenOrder = nextOrder;
  return (): KeyedChanges | undefined => {
    if (!WITHOUT_CONTROLS && seenOrder !== nextOrder) leaveReusedRow(list, drafts, seenOrder);
    seenOrder = nextOrder;
    const [allBefore, shownBefore] = last ?? [];
    const [allNow, shownNow] = (last = [all.peek(), shown.peek()]);
    if (allBefore?.lineage !== allNow.lineage) return undefined;
    const changedKeys: unknown[] = [];
    const rekeyed = new Map<unknown, unknown>();
    for (const [before, after] of allNow.changesSince(allBefore)) {
      const key = list.source.keyOf((after ?? before)?.row);
      changedKeys.push(key);
      list.changedKeys.add(key);
      if (before && after && list.source.keyOf(before.row) !== key)
        rekeyed.set(list.source.keyOf(before.row), after.row);
    }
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
