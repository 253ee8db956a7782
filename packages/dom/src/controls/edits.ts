// What happens when the user changes a bound control, whether it is bound to a signal or to a field of a row.

import { setTakeEdit } from '../events/listener.ts';
import { planAhead } from '../events/plan-ahead.ts';
import { isRemoving } from '../nodes/mutation.ts';
import { report } from '../support/errors.ts';
import { runOwned, type Stop } from '../support/owner.ts';
import { rowOf } from '../support/records.ts';
import { focusedIn } from '../support/tree.ts';
import { isRadio, namesakesOf, readControl } from './read-control.ts';
import { boundFields, hold, release, restoreControl, showControls, takeChange } from './state.ts';

const EDIT_EVENTS = ['input', 'change', 'focusout', 'compositionstart', 'compositionend'];

/** Where the state of a bound control is kept. */
export interface Store {
  isLazy: boolean;
  read(): unknown;
  /** It may refuse the value, or alter it. */
  write(value: unknown): void;
  /** All the controls that show it. */
  group(): HTMLInputElement[];
}

/** A list whose template binds plain fields. */
export interface Editor {
  storeOf(control: Element): Store | undefined;
}

/** The stores of the controls that are bound to signals. */
export const stores: WeakMap<Node, Store> = new WeakMap();

function storeOf(node: Node): Store | undefined {
  const row = boundFields.get(node as Element) && (rowOf(node) as { parent?: { editor?: Editor } } | undefined);
  return row ? row.parent?.editor?.storeOf(node as Element) : stores.get(node);
}

/** Runs `change`, and then has a control show its state, and the radios that it unchecked too. */
export function showStateAfter(el: HTMLInputElement, change?: () => void): void {
  const { value: typed, selectionEnd, firstChild } = el;
  change?.();
  const store = storeOf(el);
  if (!store) return;
  const controls = [el, ...(isRadio(el, store.read()) ? namesakesOf(el) : [])];
  controls.forEach(restoreControl);
  showControls();
  // Even those that are held are now as they should be, and later events of this edit must find no change.
  if (change) controls.forEach(takeChange);
  if (focusedIn(el) !== el) return;
  if (typeof selectionEnd === 'number' && el.value !== typed) {
    const caret = Math.max(el.value.length - (typed.length - selectionEnd), 0);
    el.setSelectionRange(caret, caret);
  } else if (el.isContentEditable && el.firstChild !== firstChild) getSelection()?.collapse(el, el.childNodes.length);
}

/** The target whose edit is being written. */
let writing: EventTarget | null | undefined;
/** The targets that an edit has removed, and whose handlers have been called. */
const answered = new WeakSet<EventTarget>();

function write(event: Event, el: HTMLInputElement, store: Store): void {
  const state = store.read();
  const value = readControl(el, state, store.group);
  const target = event.target as EventTarget;
  const callHandlers = planAhead(event);
  showStateAfter(el, () => {
    const outer = writing;
    writing = target;
    try {
      if (!Object.is(value, state)) store.write(value);
    } catch (error) {
      report(error);
    }
    writing = outer;
  });
  if (storeOf(el)) return;
  answered.add(target);
  setTimeout(() => answered.delete(target));
  callHandlers();
}

function hear(event: Event, el: HTMLInputElement, store: Store): void {
  const { type } = event;
  if (type === 'compositionstart') hold(el, 'composing');
  let wasHeld = type === 'compositionend' && release(el, 'composing');
  if (store.isLazy) {
    if (type === 'input') hold(el, 'lazy');
    if (type !== 'change' && type !== 'focusout') return;
    // An editable element has no `change` event.
    wasHeld = release(el, 'lazy');
  }
  if (type === 'compositionstart' || (type === 'focusout' && !wasHeld)) return;
  if (takeChange(el)) write(event, el, store);
  else if (wasHeld) showStateAfter(el);
}

/** Writes the edit that an event reports, unless that has been done. Says whether its handlers have been called too. */
function takeEdit(event: Event): boolean {
  const { type, target } = event;
  if (!EDIT_EVENTS.includes(type)) return false;
  // To take a control away is not to commit what it holds.
  if (isRemoving) return type === 'change' && target === writing;
  for (let node = target as Node | null; node; node = node.parentNode) {
    const el = node as HTMLInputElement;
    const store = storeOf(el);
    // An event may fire during a render, which must not own what the edit starts.
    if (store) runOwned(undefined, () => hear(event, el, store));
  }
  return /^(input|change)$/.test(type) && answered.has(target as EventTarget);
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
