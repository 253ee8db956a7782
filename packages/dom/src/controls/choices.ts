import { entryOf } from '../support/cache.ts';
import { toText } from '../support/values.ts';
import { dateText, isDateInput } from './dates.ts';
import { checkBindable } from './kinds.ts';

/** Returns true if the control that has `value` is chosen. */
export type Picker = (value: unknown) => boolean;

/** The picker for a state: one value, or an array of them. Each answer takes the same time, however many there are. */
export function pickerOf(state: unknown): Picker {
  // Two objects may have the same text and still be different choices, so objects are compared by identity.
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
 * Whether a checkbox, a radio or a custom element that can be ticked shows the `state` of its `bind` as ticked.
 * Controls that are shown together share `pickers`, since thousands may be bound to one array.
 */
export function isTicked(state: unknown, type: unknown, value: unknown, pickers: Map<unknown, Picker>): boolean {
  // A custom radio may lack `type="radio"`. So a custom element with a value counts as a choice, unless the state is a plain boolean.
  const isChoice =
    type === 'radio' ||
    Array.isArray(state) ||
    (type !== 'checkbox' &&
      value !== undefined &&
      (typeof state !== 'boolean' || /^(true|false)$/.test(toText(value))));
  return isChoice ? entryOf(pickers, state, () => pickerOf(state))(value) : !!state;
}

/** Whether a control shows the `state` of its `bind` as a tick, as far as its markup can tell. */
export function showsTick(state: unknown, tag: string, type: unknown, value: unknown): boolean {
  return (
    type === 'radio' ||
    type === 'checkbox' ||
    (tag.includes('-') && (typeof state === 'boolean' || value !== undefined))
  );
}

/** The attribute through which markup shows the `state` of a control's `bind`. */
export function boundState(
  state: unknown,
  tag: string,
  { type, value, step }: { type?: unknown; value?: unknown; step?: unknown },
  pickers: Map<unknown, Picker>,
): [name: 'value' | 'checked', value: unknown] {
  checkBindable(type);
  if (tag === 'input' && isDateInput({ type })) return ['value', dateText({ type, step }, state)];
  if (!showsTick(state, tag, type, value)) return ['value', state ?? ''];
  return ['checked', isTicked(state, type, value, pickers) ? '' : null];
}
