import { toText } from '../support/values.ts';
import { CODE_PLACE } from './attributes.ts';
import { keepOtherClasses } from './classes.ts';
import { driveControl, reshapeControl } from './controls.ts';
import { parsedName } from './names.ts';
import { trust } from './parse-html.ts';
import { writeStyle } from './styles.ts';
import { writeProperty } from './write-property.ts';

/**
 * Writes a value that has passed its rule; `undefined` takes it back. A name that starts with a dot is a DOM property.
 * `previous` is what was last written here, or `undefined` if the element is new.
 */
export function writeAttribute(el: Element, key: string, value: unknown, previous?: unknown): void {
  const name = key.replace(/^\./, '');
  const isNew = previous === undefined;
  reshapeControl(el, name, isNew);
  // With no more than its attribute gone, a modal dialog leaves the page inert.
  if (name === 'open' && !value && value !== '' && el.localName === 'dialog' && el.matches(':modal')) {
    (el as HTMLDialogElement).close();
  }
  if (name !== key) {
    if (name !== 'value' || !driveControl(el, name, value) || el.localName === 'option') writeProperty(el, name, value);
    return;
  }
  // That a select or an option has the value null is not the same as that it has none.
  if (value == null && isNew && !(name === 'value' && /^(option|select|input)$/.test(el.localName))) return;
  let text = toText(value);
  if (name === 'style') {
    writeStyle(el, text, toText(previous));
    return;
  }
  if (name === 'class') {
    if (!isNew) text = keepOtherClasses(el, text, toText(previous));
  } else if (/^(value|checked|selected|muted)$/.test(name)) {
    if (!driveControl(el, name, value) && name !== 'value' && typeof Reflect.get(el, name) === 'boolean') {
      Reflect.set(el, name, value != null);
    }
    if (el.localName === 'textarea') {
      el.textContent = text;
      return;
    }
  } else if (
    value != null &&
    /^(src|href|data|xlink)/i.test(name) &&
    CODE_PLACE.test(`${el.localName} ${name.toLowerCase()}`)
  ) {
    text = trust(text, el, name);
  }
  const parsed = parsedName(el, name);
  if (value == null && !text) el.removeAttribute(parsed.name);
  else if (parsed.namespaceURI) el.setAttributeNS(parsed.namespaceURI, parsed.name, text);
  else el.setAttribute(parsed.name, text);
}
