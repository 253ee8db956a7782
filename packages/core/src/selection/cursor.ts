// Shows screen readers, and the view, where the cursor is.

import { computed, untracked } from '@preact/signals-core';
import { own, unshadowed, warnOnce } from '@quoin/dom/support';
import { keyOfRow } from '../data/row-key.ts';
import { rowOf } from '../data/row-of.ts';
import type { ListPiece } from '../lists/list-piece.ts';
import { isOwned, type OwnedAttribute, OwnedAttributes } from '../lists/owned-attributes.ts';
import { elementOf } from '../lists/row-geometry.ts';
import { effect } from '../ownership/effect.ts';
import { afterUpdate } from '../ownership/schedule.ts';
import type { SelectionModel } from './model.ts';

let idCount = 0;

/** The list in an element that shows the rows of a selection. A header may have a list of its own. */
export function selectedListIn(el: Element, model: SelectionModel): ListPiece | undefined {
  const shown = model.shown.peek();
  const walker = el.ownerDocument.createTreeWalker(el, 1);
  while (walker.nextNode()) {
    const row = rowOf(walker.currentNode);
    const list = row?.parent as ListPiece;
    if (!list || !row || row === rowOf(el)) continue;
    if (list.source !== model.source && shown.keyAt(list.positionOf(row.index)) !== shown.keyOf(row.record)) continue;
    if (DEV && keyOfRow(list.keyOption, row.record) !== shown.keyOf(row.record))
      warnOnce('A selection and its list have different keys, so no row can show as selected. Give both the same key');
    return list;
  }
  return undefined;
}

export function showCursor(el: HTMLElement, model: SelectionModel): void {
  const attributes = new OwnedAttributes();
  let shownRow: HTMLElement | undefined;
  let id = '';
  let hasEnded = false;

  function label(): void {
    const list = selectedListIn(el, model);
    const row = elementOf(list?.children[list.keys.indexOf(model.cursor.peek()[0])]);
    // A screen reader speaks only when the id changes.
    if (row !== shownRow) id = `quoin-row-${++idCount}`;
    shownRow = row;
    if (list) list.cursorElement = row;
    const lacks = (each: Element, name: string, value: string): boolean =>
      !unshadowed(each).hasAttribute(name) || isOwned(each, name, value);
    const entries: OwnedAttribute[] = [];
    if (lacks(el, 'tabindex', '0')) entries.push([el, 'tabindex', 0]);
    if (!model.options.single && el.role) entries.push([el, 'aria-multiselectable', 'true']);
    if (row && lacks(row, 'id', id)) entries.push([row, 'id', id], [el, 'aria-activedescendant', id]);
    else if (row) entries.push([el, 'aria-activedescendant', row.id]);
    attributes.set(entries);
  }

  function reveal(): void {
    const { position } = model;
    if (hasEnded) return;
    if (position >= 0) selectedListIn(el, model)?.reveal?.(position, 'nearest');
    label();
    shownRow?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  }

  // Any render may give the cursor's row another element, or the cursor another row.
  const renders = new MutationObserver(label);
  renders.observe(el, { childList: true, subtree: true });
  untracked(label);
  let lastMove = model.moves.peek();
  // A key that has waited for its row has no position until the row comes.
  const isWaiting = computed(() => model.cursor.value[0] != null && model.cursor.value[1] < 0);
  let wasWaiting = isWaiting.peek();
  effect(() => {
    const hasArrived = wasWaiting !== (wasWaiting = isWaiting.value);
    if (lastMove !== (lastMove = model.moves.value) || hasArrived) afterUpdate(reveal);
  });
  own(() => {
    hasEnded = true;
    renders.disconnect();
    attributes.set([]);
  });
}
