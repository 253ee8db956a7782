import { entryOf } from '../support/cache.ts';
import { toText } from '../support/values.ts';

/** Says whether the control that has `value` is chosen. */
export type Picker = (value: unknown) => boolean;

/** The picker for a state: one value, or an array of them. Each answer takes the same time, however many there are. */
export function pickerOf(state: unknown): Picker {
  // Two objects share a text form without being the same choice.
  const objects = new Set<unknown>();
  const objectTexts = new Set<string>();
  const texts = new Set<string>();
  const add = (entry: unknown): void => {
    if (Object(entry) !== entry) texts.add(toText(entry));
    else if (objects.size === objects.add(entry).size) return;
    else if (Array.isArray(entry)) entry.forEach(add);
    else objectTexts.add(toText(entry));
  };
  add(state);
  return (value) =>
    texts.has(toText(value)) || (Object(value) === value ? objects.has(value) : objectTexts.has(toText(value)));
}

/**
 * The attribute through which a control of this `type` and `value` shows the `state` of its `bind`.
 * Controls that are shown together share `pickers`, since thousands may be bound to one array.
 */
export function boundState(
  state: unknown,
  type: unknown,
  value: unknown,
  pickers: Map<unknown, Picker>,
): [name: 'value' | 'checked', value: unknown] {
  if (type !== 'radio' && type !== 'checkbox') return ['value', state];
  const isOn = type === 'radio' || Array.isArray(state) ? entryOf(pickers, state, () => pickerOf(state))(value) : state;
  return ['checked', isOn ? '' : null];
}
