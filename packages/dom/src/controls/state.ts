// The live state of a control stops following its attributes once the user has touched it, and depends on other
// attributes and other controls. So a render only notes what is due, and `showControls` sets it after all other writes.

import { setDueControls } from '../nodes/placing.ts';
import { entryOf } from '../support/cache.ts';
import { type Owner, owner, reportTo } from '../support/owner.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { toText } from '../support/values.ts';
import { isTicked, type Picker, pickerOf, showsTick } from './choices.ts';
import { dateText, isDateInput, paddedValue } from './dates.ts';
import { checkBindable, contentOf, flagOf, isCustom, isEditable, textIn } from './kinds.ts';
import { type ControlRecord, controlRecordOf, controlRecords, isHeld } from './record.ts';

/** The parts of the live state that are to be set. `value` is looked up when its turn comes. */
interface Due {
  value?: true;
  checked?: boolean;
  selected?: boolean;
  /** Gets the error if a setter of the control throws. */
  owner: Owner | undefined;
}

const due = new Map<Element, Due>();
let optionChanges: MutationObserver | undefined;
let isQuiet = false;

/** Runs code that writes to controls. Some custom elements report that as they would a user's change. */
export function quietly(write: () => void): void {
  const wasQuiet = isQuiet;
  isQuiet = true;
  try {
    write();
  } finally {
    isQuiet = wasQuiet;
  }
}

/** Whether the user has changed a control since the control was last shown, or since the last call of this function. */
export function consumeUserChange(el: HTMLInputElement): boolean {
  const record = controlRecordOf(el);
  const content = contentOf(el);
  if (isQuiet || Object.is(content, record.lastSeenContent)) return false;
  record.lastSeenContent = content;
  return true;
}

function dueFor(el: Element): Due {
  setDueControls(dueTask);
  return entryOf(due, el, () => ({ owner }));
}

const isBound = (el: Element): boolean => controlRecords.get(el)?.data !== undefined;

/** The value of a radio, checkbox or option as it was supplied, with its type. */
export function suppliedValue(el: HTMLInputElement | HTMLOptionElement): unknown {
  const { supplied = el.value } = controlRecordOf(el);
  return supplied;
}

/** Notes a control's `value`, `checked` or `selected`; `undefined` removes the state. Returns false if `el` has no such state. */
export function driveControl(el: Element, name: string, value: unknown): boolean {
  const tag = el.localName;
  if (name === 'value') {
    controlRecordOf(el).supplied = value;
    if (isBound(el)) dueFor(el).value = true;
  }
  if (name === 'value' && /^(input|option|select|textarea)$/.test(tag)) {
    // An input that becomes a checkbox would copy its text to its `value` attribute, so the text is cleared first.
    if (value === undefined && tag === 'input') showText(el as HTMLInputElement, null);
    if (tag !== 'option') dueFor(el).value = true;
  } else if ((name === 'checked' && tag === 'input') || (name === 'selected' && tag === 'option')) {
    // Setting the property detaches it from the attribute, so that writing the attribute does not change the state too early.
    Reflect.set(el, name, Reflect.get(el, name));
    controlRecordOf(el).isChecked = dueFor(el)[name] = value != null;
  } else return false;
  return true;
}

/** Notes the state of a control's `bind`, which wins over its `value` and `checked`. */
export function bindControl(el: Element, state: unknown): void {
  const record = controlRecordOf(el);
  const data = state ?? null;
  if (record.hidesAnswer && data !== record.data) record.isTyping = record.hidesAnswer = false;
  record.data = data;
  dueFor(el).value = true;
}

const hasValue = (el: Element): boolean => isBound(el) || controlRecordOf(el).supplied !== undefined;

/** Whether a control, or the select of an option, takes its state from the app. */
export function isDriven(el: Element): boolean {
  const select = unshadowed(el).closest('select');
  return select ? hasValue(select) : isBound(el);
}

/** Makes a bound control due to show its data again, whatever the user has entered. */
function restoreControl(el: Element): void {
  if (!isBound(el) || isHeld(el)) return;
  controlRecordOf(el).lastSeenContent = undefined;
  dueFor(el).value = true;
}

/** Ends a binding, and returns the control to the state that its attributes give. */
export function unbindControl(el: Element): void {
  const record = controlRecordOf(el);
  record.data = record.isComposing = undefined;
  const changes = dueFor(el);
  changes.value = true;
  if (el.localName === 'input') changes.checked ??= record.isChecked ?? el.hasAttribute('checked');
}

/** Call this before writing an attribute that affects a control's state, as `max` does. */
export function reshapeControl(el: Element, name: string, isNew: boolean): void {
  if (!/^(input|select)$/.test(el.localName)) return;
  const input = el as HTMLInputElement;
  if (name === 'name') {
    // A checked radio that joins a group would uncheck the one there, which may itself be about to leave.
    if (isNew || input.type !== 'radio' || !input.checked) return;
    input.checked = false;
    controlRecordOf(el).lastSeenContent = undefined;
    dueFor(el).checked ??= true;
  } else if (
    isNew ? name !== 'type' : isBound(el) || (hasValue(el) && contentOf(input) === controlRecordOf(el).lastSeenContent)
  ) {
    dueFor(el).value = true;
  }
}

function noteChanges(changes: MutationRecord[]): void {
  for (const { target } of changes) {
    // A <selectedcontent> is filled anew each time that the value is shown, which must not make that due again.
    const el = target.nodeType === 1 ? (target as Element) : target.parentElement;
    const select = unshadowed(el)?.closest('select,selectedcontent');
    if (select && hasValue(select)) dueFor(select).value = true;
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
    if (!isBound(select)) option.toggleAttribute('selected', chosen.has(option));
    if (select.multiple) option.selected = chosen.has(option);
  }
  if (!select.multiple) select.selectedIndex = options.indexOf(picked[0]);
}

function showText(input: HTMLInputElement, state: unknown): void {
  // For these types the property would only write the attribute.
  if (state == null && /^(checkbox|radio|submit|image|reset|button)$/.test(input.type)) return;
  const isDate = isDateInput(input);
  if (isDate && !state) controlRecordOf(input).blank = state;
  const text = state === undefined ? input.defaultValue : isDate ? dateText(input, state) : toText(state);
  // An incomplete entry has the value of an empty one, and WebKit clears half a date only if the value changes.
  if (isBound(input) && input.validity.badInput) input.valueAsNumber = 0;
  // Writing moves the caret, and would erase the "1." that is on its way to being a number.
  const isSame =
    input.value === text ||
    (isDate ? input.value && paddedValue(input) === text : input.type === 'number' && input.valueAsNumber === state);
  if (!isSame && !(text && input.type === 'file')) input.value = text;
}

/** Shows a `value`, or the state of a `bind`, in a control that cannot be ticked. */
export function showValue(control: HTMLInputElement, state: unknown): void {
  if (control.localName === 'select') showChoice(control as Element as HTMLSelectElement, state);
  else if (/^(input|textarea)$/.test(control.localName)) showText(control, state);
  else if (isEditable(control)) {
    if (state !== undefined && textIn(control) !== toText(state)) control.textContent = toText(state);
  } else {
    const value = state ?? (typeof control.value === 'string' ? '' : state);
    if (control.value !== value) Reflect.set(control, 'value', value);
  }
}

function showBound(control: HTMLInputElement, record: ControlRecord, pickers: Map<unknown, Picker>): void {
  const { edit, supplied } = record;
  const state = edit?.saveCount ? edit.value : record.data;
  const { localName, type } = control;
  if (localName === 'input') checkBindable(type);
  // Text that is being composed wins over new data. Forget the content, so that the composition's end counts as a change.
  if (record.isComposing) record.lastSeenContent = undefined;
  if (isHeld(control)) return;
  let value = suppliedValue(control);
  if (isCustom(control)) {
    // The default `value` property of a custom element is mostly "on", which says nothing, so only the attribute counts.
    if (supplied === undefined) value = control.getAttribute('value') ?? undefined;
    if (customElements.get(localName)) customElements.upgrade(control);
    else {
      customElements.whenDefined(localName).then(() => restoreControls([control]));
      // Until the element's class is defined, it is not known whether the state belongs in `value` or in `checked`.
      if (showsTick(state, localName, type, value)) return;
    }
  }
  const flag = flagOf(control);
  if (flag) {
    const isOn = isTicked(state, control.role === 'radio' ? 'radio' : type, value, pickers);
    // Between a click and its `input` event, the tick is the user's, and a render must not take it back.
    if (isOn !== record.lastSeenContent) {
      control[flag] = isOn;
      // Material's switch and checkbox leave their inner checkbox as the user made it, and then miss the next click.
      const inner = control.shadowRoot?.querySelector<HTMLInputElement>('input[type=checkbox]');
      if (inner) inner.checked = isOn;
    }
    record.lastSeenContent = isOn;
    // A checkbox or radio has a `value` of its own.
    if (localName === 'input') showText(control, supplied);
  } else {
    showValue(control, state);
    record.lastSeenContent = contentOf(control);
  }
}

function show(
  control: HTMLInputElement,
  { value: hasNewValue, owner: _, ...flags }: Due,
  pickers: Map<unknown, Picker>,
): void {
  const record = controlRecordOf(control);
  if (isBound(control)) {
    showBound(control, record, pickers);
    return;
  }
  Object.assign(control, flags);
  if (!hasNewValue) return;
  showValue(control, record.supplied);
  record.lastSeenContent = contentOf(control);
}

function dueTask(): (() => void) | undefined {
  if (optionChanges) noteChanges(optionChanges.takeRecords());
  return due.size ? showControls : undefined;
}

/** Sets all the live state that is due. */
export function showControls(): void {
  const pickers = new Map<unknown, Picker>();
  quietly(() => {
    for (const [el, changes] of due) {
      due.delete(el);
      try {
        show(el as HTMLInputElement, changes, pickers);
      } catch (error) {
        reportTo(changes.owner, error);
      }
    }
  });
}

/** Has bound controls show their data now, unless they are held. */
export function restoreControls(controls: Iterable<Element>): void {
  for (const el of controls) restoreControl(el);
  showControls();
}

/** Has bound controls show their data, in place of any typing that is not committed. */
export function resetControls(controls: Element[]): void {
  for (const el of controls) controlRecordOf(el).isTyping = false;
  restoreControls(controls);
}

/** Ends all that the user has begun in a control which has come to stand for another record. */
export function forgetRecord(el: Element): void {
  Object.assign(controlRecordOf(el), { isTyping: false, isComposing: false, isEntering: false, lastDate: undefined });
}
