// What the user has made of a bound control, in the form that its data has.

import {
  checkBindable,
  controlRecordOf,
  editedDate,
  flagOf,
  isCustom,
  isDateInput,
  isEditable,
  pickerOf,
  quietly,
  suppliedValue,
  textIn,
} from '@quoin/dom/controls';
import { warnOnce } from '@quoin/dom/support';

/** The other controls that have the same tag and name as `el`. */
export function namesakesOf(el: HTMLInputElement): HTMLInputElement[] {
  const others = (el.getRootNode() as Element).querySelectorAll<HTMLInputElement>(el.localName);
  return [...others].filter((other) => other !== el && other.name === el.name);
}

export function isRadio(el: HTMLInputElement, state: unknown): boolean {
  const flag = flagOf(el);
  if (el.type === 'radio' || el.role === 'radio') return true;
  if (!flag || !isCustom(el) || el.role || !el.name || Array.isArray(state)) return false;
  // A role that is set through ElementInternals cannot be read. So tick two namesakes, and see whether one unticks the other.
  const [other] = namesakesOf(el);
  let isAlone = false;
  if (other) {
    quietly(() => {
      const before = [other[flag], el[flag]];
      el[flag] = other[flag] = true;
      isAlone = !other[flag];
      [other[flag], el[flag]] = before;
    });
  }
  return isAlone;
}

function readDateInput(input: HTMLInputElement, state: unknown): unknown {
  const record = controlRecordOf(input);
  record.lastDate = state || record.lastDate;
  return input.value ? editedDate(input, record.lastDate) : record.blank === '' ? '' : null;
}

/** The value that a control's data must get. `group` returns all the controls that share the control's binding. */
export function readControl(el: HTMLInputElement, state: unknown, group: () => HTMLInputElement[]): unknown {
  const flag = flagOf(el);
  if (el.localName === 'select') {
    const values = [...(el as Element as HTMLSelectElement).selectedOptions].map(suppliedValue);
    return el.multiple ? values : (values[0] ?? null);
  }
  if (/^(number|range)$/.test(el.type) && 'valueAsNumber' in el) {
    if (DEV && state && typeof state === 'string') {
      warnOnce(
        `An <input type="${el.type}"> is bound to text, and will write a number in its place. Give it a number or, to keep text, write <input inputmode="decimal">`,
      );
    }
    return Number.isNaN(el.valueAsNumber) ? null : el.valueAsNumber;
  }
  if (el.localName === 'input') {
    checkBindable(el.type);
    if (isDateInput(el)) return readDateInput(el, state);
  }
  if (!flag) return isEditable(el) ? textIn(el) : el.value;
  const isOn = el[flag];
  const value = suppliedValue(el);
  if (isRadio(el, state)) return isOn ? value : state;
  if (Array.isArray(state)) {
    if (pickerOf(state)(value) === isOn) return state;
    return isOn ? [...state, value] : state.filter((each) => !pickerOf(each)(value));
  }
  const boxes = typeof state === 'boolean' ? [] : group().filter((each) => flagOf(each) && !isRadio(each, state));
  const isGroup = boxes.some((each) => suppliedValue(each) !== value);
  return isGroup ? boxes.filter((each) => each[flagOf(each) as 'checked']).map(suppliedValue) : isOn;
}
