import { toText } from '../support/values.ts';
import { CODE_PLACE } from './attributes.ts';
import { keepOtherClasses } from './classes.ts';
import { controlWriter } from './control-writer.ts';
import { parsedName } from './names.ts';
import { trust } from './parse-html.ts';
import { writeStyle } from './styles.ts';
import { writeProperty } from './write-property.ts';

/** Writes values that have passed their rule to one place on an element. */
export interface Writer {
  /** Gives a new element its value. */
  set(el: Element, value: unknown): void;
  /** Replaces `previous`. The value `undefined` leaves the element as if it had never been given one. */
  change(el: Element, value: unknown, previous?: unknown): void;
}

const CLASS: Writer = {
  set: (el, value) => value == null || el.setAttribute('class', value as string),
  change(el, value, previous) {
    const classes = keepOtherClasses(el, toText(value), toText(previous));
    if (classes || value != null) el.setAttribute('class', classes);
    else el.removeAttribute('class');
  },
};

const STYLE: Writer = {
  set: (el, value) => value == null || STYLE.change(el, value),
  change: (el, value, previous) => writeStyle(el, toText(value), toText(previous)),
};

export function attributeWriter(tag: string, name: string): Writer {
  const lowerName = name.toLowerCase();
  if (lowerName === 'class') return CLASS;
  if (lowerName === 'style') return STYLE;
  const isCode = CODE_PLACE.test(`${tag} ${lowerName}`) && /src|href|data/.test(lowerName);
  const change = (el: Element, value: unknown): void => {
    const parsed = parsedName(el, name);
    const text = isCode && value != null ? trust(toText(value), el, name) : toText(value);
    if (value == null) el.removeAttribute(parsed.name);
    else if (parsed.namespaceURI) el.setAttributeNS(parsed.namespaceURI, parsed.name, text);
    else el.setAttribute(parsed.name, text);
  };
  return controlWriter(lowerName, false, { set: (el, value) => value == null || change(el, value), change });
}

export function propertyWriter(name: string): Writer {
  const change = (el: Element, value: unknown): void => writeProperty(el, name, value);
  return controlWriter(name, true, { set: change, change });
}
