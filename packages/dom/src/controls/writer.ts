import type { Writer } from '../nodes/writer.ts';
import { excluded } from '../support/errors.ts';
import { toText } from '../support/values.ts';
import { autofocus } from './autofocus.ts';
import { controlRecordOf } from './record.ts';
import { driveControl, reshapeControl } from './state.ts';

// Tested against "tag name".
const HAS_STATE =
  /^((input|select|textarea|option) value|dialog open)$| (checked|selected|muted|autofocus|contenteditable)$/i;

/** Adds to `plain` what an attribute or property of this name means for the live state of a control. */
export function controlWriter(tag: string, name: string, isProperty: boolean, plain: Writer): Writer {
  if (!WITHOUT_CONTROLS) return withLiveState(name, isProperty, plain);
  return HAS_STATE.test(`${tag} ${name}`) ? excluded('controls', `<${tag} ${name}>`) : plain;
}

function withLiveState(name: string, isProperty: boolean, plain: Writer): Writer {
  if (/^(type|min|max|step|multiple|size|name)$/.test(name)) {
    const reshaping = (isNew: boolean, write: Writer['set']) => (el: Element, value: unknown) => {
      reshapeControl(el, name, isNew);
      write(el, value);
    };
    return { set: reshaping(true, plain.set), change: reshaping(false, plain.change) };
  }
  if (name === 'autofocus') {
    const change = (el: Element, value: unknown): void => {
      plain.change(el, value);
      if (value || value === '') autofocus(el);
    };
    return { set: change, change };
  }
  if (isProperty && name === 'checked') {
    const change = (el: Element, value: unknown): void => {
      plain.change(el, value);
      controlRecordOf(el).isChecked = (el as HTMLInputElement).checked;
    };
    return { set: change, change };
  }
  if (!(name === 'open' || name === 'value' || (!isProperty && /^(checked|selected|muted)$/.test(name)))) return plain;

  const change = (el: Element, value: unknown): void => {
    const tag = el.localName;
    if (name === 'open') {
      // With no more than its attribute gone, a modal dialog leaves the page inert.
      if (!value && value !== '' && tag === 'dialog' && el.matches(':modal')) (el as HTMLDialogElement).close();
    } else if (driveControl(el, name, value)) {
      if (isProperty && tag !== 'option') return;
    } else if (name !== 'value' && typeof Reflect.get(el, name) === 'boolean') Reflect.set(el, name, value != null);
    if (tag !== 'textarea' || name !== 'value') plain.change(el, value);
    else if (el.textContent !== toText(value)) el.textContent = toText(value);
  };
  // For a control, a `value` or `checked` of null differs from having none.
  const countsNull = (el: Element): boolean =>
    isProperty || (/^(value|checked)$/.test(name) && /^(option|select|input)$/.test(el.localName));
  return { set: (el, value) => (value != null || countsNull(el)) && change(el, value), change };
}
