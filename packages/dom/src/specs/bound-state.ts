import { picks } from './controls.ts';

/** The attribute through which a control of this `type` and `value` shows the `state` of its `bind`. */
export function boundState(state: unknown, type: unknown, value: unknown): [name: string, value: unknown] {
  if (type !== 'radio' && type !== 'checkbox') return ['value', state ?? ''];
  const isOn = type === 'radio' || Array.isArray(state) ? picks(state, value) : state;
  return ['checked', isOn ? '' : null];
}
