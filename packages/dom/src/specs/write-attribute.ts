import { toText } from '../support/values.ts';
import { CODE_PLACE } from './attributes.ts';
import { keepOtherClasses } from './classes.ts';
import { driveControl } from './controls.ts';
import { trust } from './parse-html.ts';
import { writeStyle } from './styles.ts';
import { Raw } from './views.ts';

/**
 * Writes a value that has passed its rule. A name that starts with a dot is a DOM property.
 * `previous` is what was last written here, or `undefined` the first time.
 */
export function writeAttribute(el: Element, name: string, value: unknown, previous?: unknown): void {
  if (name[0] === '.') {
    const property = name.slice(1);
    if (property === 'value' && driveControl(el, property, value)) return;
    (el as unknown as Record<string, unknown>)[property] =
      value instanceof Raw ? trust(toText(value), el, property) : value;
    return;
  }
  // An option's null is a value that `bind` gives back.
  if (value == null && previous === undefined && !(name === 'value' && el.localName === 'option')) return;
  let text = toText(value);
  if (name === 'style') {
    writeStyle(el, text, toText(previous));
    return;
  }
  if (name === 'class') {
    if (previous !== undefined) text = keepOtherClasses(el, text, toText(previous));
  } else if (/^(value|checked|selected|muted)$/.test(name)) {
    driveControl(el, name, value);
    if (el.localName === 'textarea') {
      el.textContent = text;
      return;
    }
  } else if (/^(src|href|data|xlink)/i.test(name) && CODE_PLACE.test(`${el.localName} ${name.toLowerCase()}`)) {
    text &&= trust(text, el, name);
  }
  if (value == null && !text) el.removeAttribute(name);
  else if (name.startsWith('xlink:')) el.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
  else el.setAttribute(name, text);
}
