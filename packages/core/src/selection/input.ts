// The pointer and the keys of a listbox or grid, after the WAI-ARIA Authoring Practices.

import { isKeyAmong } from '@quoin/dom/events';
import { elementsOf, type Piece } from '@quoin/dom/pieces';
import { ancestry, own, unshadowed } from '@quoin/dom/support';
import { rowOf } from '../data/row-of.ts';
import type { ListPiece } from '../lists/list-piece.ts';
import { boxOf } from '../lists/row-geometry.ts';
import type { SelectionModel } from './model.ts';

/** What has a use of its own for clicks and keys. */
const CONTROL =
  'a[href],button,input,select,textarea,label,summary,audio,video,dialog,[popover],[contenteditable],[role=button],[role=checkbox],[role=switch]';

/** How many rows Page Down moves by: one fewer than the number of rows of this height that can be seen at once. */
function pageSize(row: Piece | undefined): number {
  const heights = ancestry(row && elementsOf(row)[0]?.parentElement).map(
    ({ clientHeight }) => clientHeight || Infinity,
  );
  return Math.max(Math.floor(Math.min(innerHeight, ...heights) / (boxOf(row)?.height || Infinity)) - 1, 1);
}

export function listenForInput(el: HTMLElement, model: SelectionModel, findList: () => ListPiece | undefined): void {
  const stop = new AbortController();
  own(() => stop.abort());
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    hear: (event: HTMLElementEventMap[Type]) => void,
  ): void => el.addEventListener(type, hear, { signal: stop.signal });
  const focus = (): void => unshadowed(el).focus({ preventScroll: true });
  const isSelected = (position: number): boolean => model.keys.peek().has(model.shown.peek().keyAt(position));
  let isTouch = false;
  let isPointing = false;

  /** The position of the row that an event is in, unless it is in one of the row's controls; else -1. */
  function positionIn(event: Event): number {
    const list = findList();
    const path = event.composedPath() as HTMLElement[];
    const inside = path.slice(0, path.indexOf(el)).filter(({ nodeType }) => nodeType === 1);
    const row = inside.map(rowOf).find((each) => each?.parent === list);
    if (!list || !row || event.defaultPrevented) return -1;
    const roots = elementsOf(row);
    const parts = inside.slice(0, inside.findIndex((each) => roots.includes(each)) + 1);
    if (parts.some((part) => unshadowed(part).matches(CONTROL) || (part.tabIndex >= 0 && !roots.includes(part))))
      return -1;
    return model.positionOf(model.shown.peek().keyOf(row.record), list.positionOf(row.index));
  }

  on('pointerdown', ({ pointerType }) => (isTouch = pointerType === 'touch'));
  on('mousedown', (event) => {
    isPointing = true;
    setTimeout(() => (isPointing = false));
    // Shift would select text too.
    if (event.shiftKey && positionIn(event) >= 0) event.preventDefault();
  });
  on('click', (event) => {
    const position = positionIn(event);
    if (position < 0) return;
    // A finger has no Ctrl, so a tap toggles.
    if (event.shiftKey) model.extend(position, true);
    else if (event.ctrlKey || event.metaKey || isTouch) model.pick(position, !isSelected(position));
    else model.pick(position, true, true);
    focus();
  });
  on('focus', () => {
    const shown = model.shown.peek();
    const [first] = model.keys.peek();
    if (!isPointing && model.position < 0 && shown.rows.length) model.moveTo(Math.max(shown.positionOf(first), 0));
  });
  on('keydown', (event) => {
    const { key, shiftKey } = event;
    const isOnList = event.target === el;
    const from = isOnList ? model.position : positionIn(event);
    const last = model.shown.peek().rows.length - 1;
    if (last < 0 || event.defaultPrevented || event.altKey || (!isOnList && from < 0)) return;
    const list = findList();
    const page = key.startsWith('Page') ? pageSize(list?.children.find((row) => row.record !== undefined)) : 0;
    const goal = {
      ArrowDown: from + 1,
      ArrowUp: from - 1,
      Home: 0,
      End: last,
      PageDown: from + page,
      PageUp: from - page,
    }[key];
    if (goal !== undefined) {
      const position = Math.max(Math.min(goal, last), 0);
      if (!isOnList) model.moveTo(from);
      if (shiftKey) model.extend(position, true, true);
      else if (model.options.single && !event.ctrlKey && !event.metaKey) model.pick(position, true);
      else model.moveTo(position);
      focus();
    } else if (key === ' ' && isOnList && from >= 0) {
      // On a row that has the focus itself, Space is left to `sortable`.
      if (shiftKey) model.extend(from, true);
      else model.pick(from, !isSelected(from));
    } else if (isKeyAmong(event, ['Ctrl+a', 'Meta+a']) && !model.options.single) model.selectAll();
    else return;
    event.preventDefault();
  });
}
