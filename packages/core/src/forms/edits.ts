// What happens when the user changes a bound control, whether it is bound to a signal or to a field of a row.

import {
  type Binding,
  consumeUserChange,
  controlRecordOf,
  controlRecords,
  type Edit,
  hasFocus,
  isDateInput,
  isHeld,
  isIncomplete,
  resetControls,
  restoreControls,
} from '@quoin/dom/controls';
import { isKeyAmong, planAhead, setTakeEdit } from '@quoin/dom/events';
import { isRemoving } from '@quoin/dom/nodes';
import { focusedIn, report, runOwned, type Stop } from '@quoin/dom/support';
import { rowOf, setFormerRow } from '../data/row-of.ts';
import { isRadio, namesakesOf, readControl } from './read-control.ts';

const EDIT_EVENTS = ['input', 'change', 'focusout', 'keydown', 'compositionstart', 'compositionend'];

/** The edit of a bound control; `undefined` for a control that is not bound. */
export function editOf(el: Element): Edit | undefined {
  return controlRecordOf(el).binding?.editOf(el);
}

/** Runs `change`, and then has a control show its data. The radios that the control has unchecked show their data too. */
export function showDataAfter(el: HTMLInputElement, change?: () => void): void {
  const { value: typed, selectionEnd, firstChild } = el;
  const record = controlRecordOf(el);
  const { data } = record;
  change?.();
  if (!editOf(el)) return;
  const controls = [el, ...(isRadio(el, record.data) ? namesakesOf(el) : [])];
  // New data has been shown by the render that brought it.
  if (controls[1] || Object.is(data, record.data)) restoreControls(controls);
  // Record the content of the held controls too, so that later events of this edit find no change.
  if (change) controls.forEach(consumeUserChange);
  if (focusedIn(el) !== el) return;
  if (typeof selectionEnd === 'number' && el.value !== typed) {
    const caret = Math.max(el.value.length - (typed.length - selectionEnd), 0);
    el.setSelectionRange(caret, caret);
  } else if (el.isContentEditable && el.firstChild !== firstChild) getSelection()?.collapse(el, el.childNodes.length);
}

/** Writes what a control holds to the address of an edit. */
export function writeEdit(el: HTMLInputElement, edit: Edit): void {
  try {
    edit.write((data) => readControl(el, data, () => edit.group()));
  } catch (error) {
    report(error);
  }
}

/** The target whose edit is being written. */
export let writing: EventTarget | null | undefined;
/** The event targets that an edit has removed from the page, and whose handlers have been called already. */
const handlersAlreadyRan = new WeakSet<EventTarget>();

/** Returns the function that lets handlers find the rows that the nodes on an event's path are in now, though those have left since. */
function noteRows(event: Event): () => void {
  const path = (event.composedPath() as Node[]).filter(({ nodeType }) => nodeType === 1);
  const rows = path.map(rowOf);
  return () => {
    for (const [index, row] of rows.entries())
      if (row && rowOf(path[index])?.record === undefined) setFormerRow(path[index], row);
  };
}

function commit(event: Event, el: HTMLInputElement, edit: Edit): void {
  const target = event.target as EventTarget;
  const callHandlers = planAhead(event);
  const keepRows = callHandlers && noteRows(event);
  const outer = writing;
  writing = target;
  showDataAfter(el, () => writeEdit(el, edit));
  writing = outer;
  if (!keepRows || editOf(el)) return;
  handlersAlreadyRan.add(target);
  setTimeout(() => handlersAlreadyRan.delete(target));
  keepRows();
  callHandlers();
}

function hear(event: Event, el: HTMLInputElement, { isLazy }: Binding): void {
  const { type } = event;
  const record = controlRecordOf(el);
  const isPartial = isIncomplete(el);
  if (isPartial) record.isTyping = true;
  const wasHeld = isHeld(el);
  if (type === 'keydown') {
    if (!record.isTyping) return;
    if (isKeyAmong(event, ['Escape'])) resetControls([el]);
    // The browser's `change` comes after the handlers of the key, which may have removed the input by then.
    if (!isKeyAmong(event, ['Enter']) || (event.composedPath()[0] as Element).localName !== 'input') return;
  }
  // An editable element has no `change` event, so leaving a control that is held commits too.
  const edit = (wasHeld || type !== 'focusout') && editOf(el);
  if (!edit) return;
  if (type.startsWith('composition')) record.isComposing = type === 'compositionstart';
  if (type === 'compositionstart' || (isLazy && type === 'compositionend')) return;
  // In Chromium and Firefox, a date input fires `change` after each `input`, and not when the user commits.
  record.isEntering = type === 'input' || (type === 'change' && record.isEntering && isDateInput(el) && hasFocus(el));
  record.isTyping = isPartial ? type !== 'focusout' : isLazy && record.isEntering;
  if (record.isTyping) return;
  if (!isPartial && consumeUserChange(el)) commit(event, el, edit);
  // An event is heard more than once, and a quick answer may come between.
  else if (record.isEntering && record.hidesAnswer) record.isTyping = true;
  else if (wasHeld) showDataAfter(el);
}

/** Writes the edit that an event reports, unless the edit is written already. Returns true if the event's handlers have been called too. */
function takeEdit(event: Event): boolean {
  const { type, target } = event;
  if (!EDIT_EVENTS.includes(type)) return false;
  // Removing a control must not commit what the control holds.
  if (isRemoving) return type === 'change' && target === writing;
  for (let node = target as Node | null; node; node = node.parentNode) {
    const binding = controlRecords.get(node)?.binding;
    // An event may fire during a render, which must not own what the edit starts.
    if (binding) runOwned(undefined, () => hear(event, node as HTMLInputElement, binding));
  }
  return handlersAlreadyRan.has(target as EventTarget);
}

/** Takes the edits of the bound controls in a node, and of the node itself. */
export function listenForEdits(node: Node): Stop {
  setTakeEdit(takeEdit);
  const listener = (event: Event): void => void takeEdit(event);
  // An event may not bubble, and a custom element may not know of the change until its event comes back out.
  const each = (call: Node['addEventListener']): void => {
    for (const type of EDIT_EVENTS) for (const capture of [true, false]) call.call(node, type, listener, capture);
  };
  each(node.addEventListener);
  return () => each(node.removeEventListener);
}
