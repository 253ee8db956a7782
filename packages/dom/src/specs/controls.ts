import { unshadowed } from '../support/unshadowed.ts';
import { toText } from '../support/values.ts';
import { afterEveryRender, whenPlaced } from './placing.ts';

const supplied = new WeakMap<Element, unknown>();
let optionChanges: MutationObserver | undefined;

/** The value of a radio, checkbox or option as it was supplied, with its type. */
export function suppliedValue(el: HTMLInputElement | HTMLOptionElement): unknown {
  return supplied.has(el) ? supplied.get(el) : el.value;
}

/** Whether `state`, one value or an array of them, picks the control that has `value`. */
export function picks(state: unknown, value: unknown): boolean {
  if (Array.isArray(state) && state !== value) return state.some((entry) => picks(entry, value));
  // Two objects share a text form without being the same choice.
  return Object(state) === state && Object(value) === value ? state === value : toText(state) === toText(value);
}

function showChoice(select: HTMLSelectElement): void {
  const state = supplied.get(select);
  const options = [...select.options];
  if (select.multiple) for (const option of options) option.selected = picks(state, suppliedValue(option));
  else select.selectedIndex = options.findIndex((option) => picks(state, suppliedValue(option)));
}

function showChoices(changes: MutationRecord[]): void {
  const selects = changes.map(({ target }) =>
    unshadowed(target.nodeType === 1 ? (target as Element) : target.parentElement)?.closest('select'),
  );
  for (const select of new Set(selects)) if (select) showChoice(select);
}

/** A select forgets its value when its options change, so it is set again. */
function followOptions(select: Element): void {
  if (!optionChanges) {
    const observer = (optionChanges = new MutationObserver(showChoices));
    afterEveryRender.push(() => showChoices(observer.takeRecords()));
  }
  optionChanges.observe(select, { subtree: true, childList: true, characterData: true, attributeFilter: ['value'] });
}

/**
 * Sets the live state of a control, which stops following its attribute once the user has touched it.
 * It waits for the render to end, as a value depends on `type`, `max` and the options.
 * Gives false for an element that is not a control.
 */
export function driveControl(el: Element, name: string, value: unknown): boolean {
  const control = el as HTMLInputElement;
  if (name !== 'value') return name in el && Reflect.set(el, name, value != null);
  if (/^(input|option|select)$/.test(el.localName)) supplied.set(el, value);
  if (el.localName === 'select') {
    followOptions(el);
    whenPlaced(() => showChoice(el as HTMLSelectElement));
  } else if (/^(input|textarea)$/.test(el.localName)) {
    const text = toText(value);
    whenPlaced(() => {
      // Writing moves the caret, and would erase the "1." or "-" that is on its way to being a number.
      const isSame = control.value === text || (control.type === 'number' && control.valueAsNumber === value);
      if (!isSame && !(text && control.type === 'file')) control.value = text;
    });
  } else return false;
  return true;
}
