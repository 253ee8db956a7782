// The pointer and the keys of a listbox or grid, after the WAI-ARIA Authoring Practices.

import { isKeyAmong } from '@quoin/dom/events';
import { elementsOf, type Piece } from '@quoin/dom/pieces';
import { ancestry, focusedIn, own, unshadowed } from '@quoin/dom/support';
import { isRow } from '../data/row-of.ts';
import { boxOf } from '../lists/row-geometry.ts';
import type { SelectionModel } from './model.ts';
import type { PageRows } from './page-rows.ts';
import { TypeAhead } from './type-ahead.ts';

/** What has a use of its own for clicks and keys. */
const CONTROL =
  'a[href],button,input,select,textarea,label,summary,audio,video,dialog,[popover],[contenteditable],[role=button],[role=checkbox],[role=switch]';

/** A row may be a button itself. */
const BUTTON_ROW = 'button,[role=button],[role=option]';
/** These have no use for the arrows. */
const CHECKBOX = '[type=checkbox],[role=checkbox],[role=switch]';
/** What Enter goes to. A button does not count, as a held key would press it. */
const FIELD =
  'input:not([type=checkbox],[type=radio],[type=button],[type=submit],[type=reset],[type=image],[type=file]),select,textarea,[contenteditable]';
/** A pointer that moves so many pixels between its press and its click has been dragged. */
const DRAG_DISTANCE = 4;

/** How many rows Page Down moves by: one fewer than the number of rows of this height that can be seen at once. */
function pageSize(row: Piece | undefined): number {
  const heights = ancestry(row && elementsOf(row)[0]?.parentElement).map(
    ({ clientHeight }) => clientHeight || Infinity,
  );
  return Math.max(Math.floor(Math.min(innerHeight, ...heights) / (boxOf(row)?.height || Infinity)) - 1, 1);
}

/** The row that an event is in, unless it is in one of the row's controls. Those that match `ignored` do not count. */
function rowIn(event: Event, rows: PageRows, ignored = ':not(*)'): Piece | undefined {
  const path = (event.composedPath() as HTMLElement[]).filter(({ nodeType }) => nodeType === 1);
  const row = event.defaultPrevented ? undefined : rows.rowAround(path[0]);
  const roots = row ? elementsOf(row) : [];
  const isControl = (part: HTMLElement): boolean => {
    const isRoot = roots.includes(part);
    if (unshadowed(part).matches(isRoot ? BUTTON_ROW : ignored)) return false;
    return unshadowed(part).matches(CONTROL) || (part.tabIndex >= 0 && !isRoot);
  };
  return path.slice(0, path.findIndex((each) => roots.includes(each)) + 1).some(isControl) ? undefined : row;
}

const focus = (el: HTMLElement): void => unshadowed(el).focus({ preventScroll: true });

function listenForClicks(el: HTMLElement, model: SelectionModel, rows: PageRows, stop: AbortController): void {
  let press: PointerEvent | undefined;
  const hasSelectedText = ({ clientX, clientY }: MouseEvent): unknown =>
    press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > DRAG_DISTANCE && `${getSelection()}`;

  function onClick(event: MouseEvent): void {
    const row = rowIn(event, rows);
    const position = row ? rows.positionOf(row) : -1;
    if (position < 0 || (event.detail && hasSelectedText(event))) return;
    // A finger has no Ctrl, so a tap toggles.
    const isTap = press?.pointerType === 'touch' && !model.options.single;
    if (event.shiftKey) model.extend(position, true, false, rows.order());
    else if (event.ctrlKey || event.metaKey || isTap) model.pick(position, !model.isSelected(position));
    else model.pick(position, true, true);
    focus(el);
  }
  el.addEventListener('pointerdown', (event) => (press = event), stop);
  // Shift would select text too.
  el.addEventListener('mousedown', (event) => event.shiftKey && rowIn(event, rows) && event.preventDefault(), stop);
  el.addEventListener('click', onClick, stop);
}

/** How many rows a key moves the cursor by, if it moves it. */
function stepOf({ key }: KeyboardEvent, el: HTMLElement, rows: PageRows): number | undefined {
  const page = key.startsWith('Page') ? pageSize(rows.lists()[0]?.children.find(isRow)) : 0;
  const across = el.ariaOrientation === 'horizontal' ? (getComputedStyle(el).direction === 'rtl' ? -1 : 1) : undefined;
  const steps = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity, PageDown: page, PageUp: -page };
  return { ...steps, ArrowRight: across, ArrowLeft: across && -across }[key];
}

function listenForKeys(el: HTMLElement, model: SelectionModel, rows: PageRows, stop: AbortController): void {
  const typeAhead = new TypeAhead();

  function goTo(position: number | undefined, { ctrlKey, metaKey }: KeyboardEvent): void {
    if (position === undefined) return;
    if (model.options.single && !ctrlKey && !metaKey) model.pick(position, true);
    else model.moveTo(position);
  }

  function move(from: number, step: number, event: KeyboardEvent): void {
    const order = rows.order();
    const last = (order ?? model.shown.peek().rows).length - 1;
    const place = Math.max(Math.min((order?.indexOf(from) ?? from) + step, last), 0);
    if (from !== model.position) model.moveTo(from);
    if (event.shiftKey) model.extend(order?.[place] ?? place, true, true, order);
    else goTo(order?.[place] ?? place, event);
    focus(el);
  }

  /** Returns true if the key was the selection's. */
  function take(event: KeyboardEvent, from: number, isOnList: boolean): boolean {
    const { single } = model.options;
    const step = event.altKey ? undefined : stepOf(event, el, rows);
    if (el.role === 'listbox' && isOnList && typeAhead.takes(event)) goTo(typeAhead.find(rows, model), event);
    else if (step !== undefined) move(from, step, event);
    // On a row that has the focus itself, Space is left to `sortable`.
    else if (event.key === ' ' && !event.altKey && isOnList && from >= 0) {
      if (event.shiftKey) model.extend(from, true, false, rows.order());
      else model.pick(from, single || !model.isSelected(from));
    } else if (isKeyAmong(event, ['Ctrl+a', 'Meta+a']) && !single) model.selectAll();
    else return false;
    return true;
  }

  function onKey(event: KeyboardEvent): void {
    const isOnList = event.target === el;
    const row = isOnList ? undefined : rowIn(event, rows, CHECKBOX);
    const from = row ? rows.positionOf(row) : model.position;
    const mayTake =
      event.key && model.shown.peek().rows.length && !event.defaultPrevented && (isOnList || (row && from >= 0));
    if (mayTake && take(event, from, isOnList)) event.preventDefault();
  }
  el.addEventListener('keydown', onKey, stop);
}

/** In a grid, Enter goes into the cursor's row. Escape comes back, and then unselects all. A listbox leaves both to its form or dialog. */
function listenForEnterAndEscape(el: HTMLElement, model: SelectionModel, rows: PageRows, stop: AbortController): void {
  let entered: HTMLElement | undefined;

  function enter(event: Event): void {
    const row = rows.cursorRow();
    const fields = row
      ? elementsOf(row).flatMap((each) => [...unshadowed(each).querySelectorAll<HTMLElement>(FIELD)])
      : [];
    // A hidden or disabled field refuses the focus.
    entered = fields.find((field) => {
      field.focus();
      return focusedIn(el) === field;
    });
    if (entered) event.preventDefault();
  }

  function onKey(event: KeyboardEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    if (el.role === 'listbox' || event.defaultPrevented || event.repeat) return;
    if (target === el && isKeyAmong(event, ['Enter'])) enter(event);
    if (!isKeyAmong(event, ['Escape'])) return;
    const isIdle =
      target === el ||
      (target.matches(`${CHECKBOX},button:not([popovertarget])`) && !el.contains(target.closest('dialog,[popover]')));
    if (target === entered) focus(el);
    else if (isIdle && model.keys.peek().size && !model.options.single) model.select(new Set());
    else return;
    event.preventDefault();
  }
  el.addEventListener('keydown', onKey, stop);
}

export function listenForInput(el: HTMLElement, model: SelectionModel, rows: PageRows): void {
  const stop = new AbortController();
  own(() => stop.abort());
  listenForClicks(el, model, rows, stop);
  listenForKeys(el, model, rows, stop);
  listenForEnterAndEscape(el, model, rows, stop);
}
