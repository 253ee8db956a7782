import { controls } from '../optional/controls.ts';
import { styles } from '../optional/styles.ts';
import { CODE_PLACE } from '../rules/attributes.ts';
import { classText } from '../rules/classes.ts';
import { toText } from '../support/values.ts';
import { parsedName } from './names.ts';
import { trust } from './parse-html.ts';

/** Writes values that have passed their rule to one place on an element. */
export interface Writer {
  /** Gives a new element its value. */
  set(el: Element, value: unknown): void;
  /** Replaces `previous`. The value `undefined` leaves the element as if it had never been given one. */
  change(el: Element, value: unknown, previous?: unknown): void;
}

/** `next`, followed by the classes that other code added since `previous` was written. */
function keepOtherClasses(el: Element, next: string, previous: string): string {
  if ((el.getAttribute('class') ?? '') === previous) return next;
  const ours = `${previous} ${next}`.split(/\s+/);
  return classText([next, [...el.classList].filter((name) => !ours.includes(name))]);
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
  change: (el, value, previous) => styles.write(el, toText(value), toText(previous)),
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
  return controls.writer(tag, lowerName, false, { set: (el, value) => value == null || change(el, value), change });
}
