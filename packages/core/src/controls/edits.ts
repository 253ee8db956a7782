// What happens when the user changes a bound control, whether it is bound to a signal or to a field of a row.

import { composing, pickerOf, restoreControl, showControls, suppliedValue } from '@quoin/dom/controls';
import { focusedIn } from '@quoin/dom/support';

export const EDIT_EVENTS: string[] = ['input', 'change', 'compositionstart', 'compositionend'];

/** Where the state of a bound control is kept. */
export interface Store {
  read(): unknown;
  /** It may refuse the value, or alter it. */
  write(value: unknown): void;
}

/** The state, and what was read from the control, once an edit had settled. Several events report one edit. */
const settled = new WeakMap<Element, [state: unknown, value: unknown]>();

/** What the user has made of the control, in the form that the signal holds. */
function readControl(el: HTMLInputElement, state: unknown): unknown {
  const { type, checked } = el;
  if (el.localName === 'select') {
    const values = [...(el as Element as HTMLSelectElement).selectedOptions].map(suppliedValue);
    if (!el.multiple) return values[0] ?? null;
    // Both `input` and `change` report one choice.
    return Array.isArray(state) && state.length === values.length && values.every(pickerOf(state)) ? state : values;
  }
  if ((type === 'number' || type === 'range') && 'valueAsNumber' in el) {
    return Number.isNaN(el.valueAsNumber) ? null : el.valueAsNumber;
  }
  if (type !== 'radio' && type !== 'checkbox') return el.value;
  const value = suppliedValue(el);
  if (type === 'radio') return checked ? value : state;
  if (!Array.isArray(state)) return checked;
  if (pickerOf(state)(value) === checked) return state;
  return checked ? [...state, value] : state.filter((each) => !pickerOf(each)(value));
}

/** Has a control show its state, and the radios that it unchecked too. */
function restore(el: HTMLInputElement): void {
  restoreControl(el);
  if (el.type === 'radio' && el.name) {
    for (const other of (el.getRootNode() as Element).querySelectorAll('input')) {
      if (other.name === el.name) restoreControl(other);
    }
  }
  showControls();
}

/** Handles one of `EDIT_EVENTS`. Afterwards the control shows the state, whatever became of the edit. */
export function takeEdit({ type }: Event, control: Element, store: Store): void {
  const el = control as HTMLInputElement;
  if (type === 'compositionstart') {
    composing.add(el);
    return;
  }
  if (type === 'compositionend') composing.delete(el);
  const state = store.read();
  const value = readControl(el, state);
  const isSettled = settled.get(el)?.every((each, index) => Object.is(each, index ? value : state));
  const { value: typed, selectionEnd } = el;
  try {
    if (!isSettled && !Object.is(value, state)) store.write(value);
  } finally {
    restore(el);
    settled.set(el, [store.read(), readControl(el, store.read())]);
    if (typeof selectionEnd === 'number' && el.value !== typed && focusedIn(el) === el) {
      const caret = Math.max(el.value.length - (typed.length - selectionEnd), 0);
      el.setSelectionRange(caret, caret);
    }
  }
}
