import { controlWriter } from '../controls/writer.ts';
import { adoption } from '../nodes/adoption.ts';
import { parsedName } from '../nodes/names.ts';
import { trust } from '../nodes/parse-html.ts';
import { writeStyle } from '../nodes/write-style.ts';
import type { Writer } from '../nodes/writer.ts';
import { CODE_PLACE, type Rule } from '../rules/attributes.ts';
import { classText } from '../rules/classes.ts';
import { toText } from '../support/values.ts';

/** An attribute or a DOM property of one kind of element: what it may be given, and how that is written. */
export interface Attribute extends Writer {
  name: string;
  isProperty: boolean;
  rule: Rule;
}

/** `next`, followed by the classes that other code added since `previous` was written. */
function keepOtherClasses(el: Element, next: string, previous: string): string {
  if ((el.getAttribute('class') ?? '') === previous) return next;
  const ours = `${previous} ${next}`.split(/\s+/);
  return classText([next, [...el.classList].filter((name) => !ours.includes(name))]);
}

const CLASS: Writer = {
  set: (el, value) =>
    value == null || adoption?.has(el, 'class', value as string) || el.setAttribute('class', value as string),
  change(el, value, previous) {
    const classes = keepOtherClasses(el, toText(value), toText(previous));
    if (classes || value != null) el.setAttribute('class', classes);
    else el.removeAttribute('class');
  },
};

const STYLE: Writer = {
  set: (el, value) => value == null || adoption?.has(el, 'style', value as string) || STYLE.change(el, value),
  change: (el, value, previous) => writeStyle(el, toText(value), toText(previous)),
};

export function attributeWriter(tag: string, name: string): Writer {
  const lowerName = name.toLowerCase();
  if (lowerName === 'class') return CLASS;
  if (lowerName === 'style') return STYLE;
  const isCode = CODE_PLACE.test(`${tag} ${lowerName}`) && /src|href|data/.test(lowerName);
  const change = (el: Element, value: unknown): void => {
    const parsed = parsedName(el, name);
    const text = value == null ? null : isCode ? trust(toText(value), el, name) : toText(value);
    if (adoption?.has(el, parsed.name, text)) return;
    if (text === null) el.removeAttribute(parsed.name);
    else if (parsed.namespaceURI) el.setAttributeNS(parsed.namespaceURI, parsed.name, text);
    else el.setAttribute(parsed.name, text);
  };
  return controlWriter(tag, lowerName, false, {
    set: (el, value) => (value != null || adoption) && change(el, value),
    change,
  });
}
