// Shows screen readers, and the view, where the cursor is.

import { computed, untracked } from '@preact/signals-core';
import { own, unshadowed } from '@quoin/dom/support';
import { positionsOf } from '../data/positions.ts';
import { isOwned, type OwnedAttribute, OwnedAttributes } from '../lists/owned-attributes.ts';
import { elementOf } from '../lists/row-geometry.ts';
import { effect } from '../ownership/effect.ts';
import { afterUpdate } from '../ownership/schedule.ts';
import type { SelectionModel } from './model.ts';
import type { PageRows } from './page-rows.ts';

let idCount = 0;

export function showCursor(el: HTMLElement, model: SelectionModel, rows: PageRows): void {
  const attributes = new OwnedAttributes();
  let shownRow: HTMLElement | undefined;
  let id = '';
  let hasEnded = false;

  function label(): void {
    const lists = rows.lists();
    const row = elementOf(rows.cursorRow(lists));
    // A screen reader speaks only when the id changes.
    if (row !== shownRow) id = `quoin-row-${++idCount}`;
    shownRow = row;
    for (const list of lists) list.cursorElement = row;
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
    const [key, near] = model.cursor.peek();
    if (hasEnded) return;
    for (const list of near < 0 ? [] : rows.lists()) {
      const [position] = list.reveal ? positionsOf(list.rows, model.shown.peek().by, [key], [near]) : [];
      if (position >= 0) list.reveal?.(position, 'nearest');
    }
    label();
    shownRow?.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  }

  // Any render may give the cursor's row another element, or the cursor another row.
  const renders = new MutationObserver(label);
  renders.observe(el, { childList: true, subtree: true });
  untracked(label);
  let lastMove = model.moves.peek();
  const { activeKey } = model;
  // A key that has waited for its row has no position until the row comes.
  const isWaiting = computed(() => activeKey.value != null && model.cursor.value[1] < 0);
  let wasWaiting = isWaiting.peek();
  effect(() => {
    const hasArrived = wasWaiting !== (wasWaiting = isWaiting.value);
    activeKey.value;
    afterUpdate(lastMove !== (lastMove = model.moves.value) || hasArrived ? reveal : () => hasEnded || label());
  });
  own(() => {
    hasEnded = true;
    renders.disconnect();
    attributes.set([]);
  });
}
