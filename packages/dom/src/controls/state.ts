// The live state of a control stops following its attributes once the user has touched it, and depends on other
// attributes and other controls. So a render only notes what is due, and `showControls` sets it after all other writes.

import { entryOf } from '../support/cache.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { toText } from '../support/values.ts';
import { boundState, type Picker, pickerOf } from './choices.ts';

/** The parts of the live state that are to be set. `value` is looked up when its turn comes. */
interface Due {
  value?: true;
  checked?: boolean;
  selected?: boolean;
}

const due = new Map<Element, Due>();
/** The `value` as it was supplied, with its type. */
const supplied = new WeakMap<Element, unknown>();
const bound = new WeakMap<Element, unknown>();
/** What an input made of the value last set. If it holds another, the user has changed it. */
const leftAt = new WeakMap<Element, string>();
/** The controls in which an IME is composing. Writing the value would end the composition. */
export const composing: WeakSet<Element> = new WeakSet();
/** For a control that is bound to a plain field, the keys that lead there from its row, as JSON. */
export const boundFields: WeakMap<Element, string | undefined> = new WeakMap();
let optionChanges: MutationObserver | undefined;

function dueFor(el: Element): Due {
  return entryOf(due, el, () => ({}));
}

/** The value of a radio, checkbox or option as it was supplied, with its type. */
export function suppliedValue(el: HTMLInputElement | HTMLOptionElement): unknown {
  return supplied.has(el) ? supplied.get(el) : el.value;
}

/** Notes a control's `value`, `checked` or `selected`; `undefined` takes it back. Gives false if `el` has no such state. */
export function driveControl(el: Element, name: string, value: unknown): boolean {
  const tag = el.localName;
  if (name === 'value' && /^(input|option|select|textarea)$/.test(tag)) {
    if (value === undefined) supplied.delete(el);
    else supplied.set(el, value);
    // An input that is about to become a checkbox would make an attribute of the text that it holds.
    if (value === undefined && tag === 'input') showText(el as HTMLInputElement, null);
    if (tag !== 'option') dueFor(el).value = true;
  } else if ((name === 'checked' && tag === 'input') || (name === 'selected' && tag === 'option')) {
    // Once the property has been set, the attribute no longer changes it ahead of its turn.
    Reflect.set(el, name, Reflect.get(el, name));
    dueFor(el)[name] = value != null;
  } else return false;
  return true;
}

/** Notes the state of a control's `bind`, which wins over its `value` and `checked`. */
export function bindControl(el: Element, state: unknown): void {
  bound.set(el, state);
  dueFor(el).value = true;
}

/** The state that a bound control was last given. */
export function boundValue(el: Element): unknown {
  return bound.get(el);
}

/** Has a bound control show its state again, whatever the user has made of it. */
export function restoreControl(el: Element): void {
  if (bound.has(el)) dueFor(el).value = true;
}

/** Puts a control back as its attributes have it. */
export function unbindControl(el: Element): void {
  bound.delete(el);
  const changes = dueFor(el);
  changes.value = true;
  if (el.localName === 'input') changes.checked ??= el.hasAttribute('checked');
}

/** Call it before writing an attribute that changes what a control makes of its state, as `max` does. */
export function reshapeControl(el: Element, name: string, isNew: boolean): void {
  if (!/^(input|select)$/.test(el.localName)) return;
  const input = el as HTMLInputElement;
  if (name === 'name') {
    // A checked radio that joins a group would uncheck the one there, which may itself be about to leave.
    if (isNew || input.type !== 'radio' || !input.checked) return;
    input.checked = false;
    dueFor(el).checked ??= true;
  } else if (isNew ? name !== 'type' : bound.has(el) || (supplied.has(el) && input.value === leftAt.get(el))) {
    dueFor(el).value = true;
  }
}

function noteChanges(changes: MutationRecord[]): void {
  for (const { target } of changes) {
    const select = unshadowed(target.nodeType === 1 ? (target as Element) : target.parentElement)?.closest('select');
    if (select && (bound.has(select) || supplied.has(select))) dueFor(select).value = true;
  }
}

function showChoice(select: HTMLSelectElement, state: unknown): void {
  const options = [...select.options];
  if (state === undefined) {
    for (const option of options) option.selected = option.defaultSelected;
    return;
  }
  // A select forgets its value when its options change.
  optionChanges ??= new MutationObserver((changes) => {
    noteChanges(changes);
    showControls();
  });
  optionChanges.observe(select, { subtree: true, childList: true, characterData: true, attributeFilter: ['value'] });
  const picks = pickerOf(state);
  const picked = options.filter((option) => picks(suppliedValue(option)));
  const chosen = new Set(select.multiple ? picked : picked.slice(0, 1));
  for (const option of options) {
    // A form's reset goes back to the attribute.
    if (!bound.has(select)) option.toggleAttribute('selected', chosen.has(option));
    if (select.multiple) option.selected = chosen.has(option);
  }
  if (!select.multiple) select.selectedIndex = options.indexOf(picked[0]);
}

function showText(input: HTMLInputElement, state: unknown): void {
  // For these types the property would only write the attribute.
  if (state == null && /^(checkbox|radio|submit|image|reset|button)$/.test(input.type)) return;
  const text = state === undefined ? input.defaultValue : toText(state);
  // Writing moves the caret, and would erase the "1." or "-" that is on its way to being a number.
  const isSame = input.value === text || (input.type === 'number' && input.valueAsNumber === state);
  if (!isSame && !(text && input.type === 'file')) input.value = text;
}

function show(control: HTMLInputElement, { value: hasNewValue, ...flags }: Due, pickers: Map<unknown, Picker>): void {
  let state = supplied.get(control);
  if (bound.has(control)) {
    const [name, value] = boundState(bound.get(control), control.type, suppliedValue(control), pickers);
    if (name === 'checked') flags.checked = value != null;
    else state = value ?? null;
  }
  Object.assign(control, flags);
  if (!hasNewValue || (bound.has(control) && composing.has(control))) return;
  if (control.localName === 'select') showChoice(control as Element as HTMLSelectElement, state);
  else if (/^(input|textarea)$/.test(control.localName)) showText(control, state);
  else if (!('checked' in flags) && control.value !== state) Reflect.set(control, 'value', state);
  leftAt.set(control, control.value);
}

export function hasDueControls(): boolean {
  if (optionChanges) noteChanges(optionChanges.takeRecords());
  return due.size > 0;
}

/** Sets all the live state that is due. */
export function showControls(): void {
  const pickers = new Map<unknown, Picker>();
  for (const [el, changes] of due) {
    due.delete(el);
    show(el as HTMLInputElement, changes, pickers);
  }
}
