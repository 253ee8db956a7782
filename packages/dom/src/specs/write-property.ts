import { controlWriter } from '../controls/writer.ts';
import { trust } from '../nodes/parse-html.ts';
import { safetyRule } from '../rules/attributes.ts';
import { BLOCKED_URL, runsScript } from '../rules/urls.ts';
import { entryOf } from '../support/cache.ts';
import { unexpected } from '../support/errors.ts';
import { unshadowed } from '../support/unshadowed.ts';
import { toText } from '../support/values.ts';
import { Raw } from '../support/views.ts';
import type { Attribute } from './writers.ts';

type Properties = Record<string, unknown>;

/** What each property held before it was first written. */
const originals = new WeakMap<Element, Map<string, unknown>>();

/** The attribute that a property may reflect. */
export function reflectedName(property: string): string {
  return property === 'className' ? 'class' : property === 'htmlFor' ? 'for' : property.toLowerCase();
}

/** Sets a property. `undefined` puts back what it held at first, and so does `null` where the DOM wants a string. */
function writeProperty(el: Element, name: string, value: unknown): void {
  const read = (): unknown => (unshadowed(el) as Element & Properties)[name];
  const held = entryOf(originals, el, () => new Map());
  const isWritten = held.has(name);
  const original = isWritten ? held.get(name) : read();
  const isNative = !el.localName.includes('-') || name in HTMLElement.prototype;
  if (value === undefined || (value === null && isNative && typeof original === 'string')) {
    if (!held.delete(name)) return;
    if (isNative) el.removeAttribute(reflectedName(name));
    if (read() === original) return;
    value = original === '' && safetyRule(el.localName, name) ? new Raw('') : original;
  } else held.set(name, original);
  (el as Element & Properties)[name] = value instanceof Raw ? trust(toText(value), el, name) : value;
}

/** Sets a property of a link. Some, such as `protocol`, rewrite its `href`, so the rule for URLs is applied to the result. */
function writeLinkProperty(el: Element, name: string, value: unknown): void {
  // An earlier property may have hidden a method such as `setAttribute`, but cannot hide `href`.
  const link = el as HTMLAnchorElement;
  const { href } = link;
  writeProperty(el, name, value);
  if (link.href !== href && !(value instanceof Raw) && runsScript(link.href, 'a')) link.href = BLOCKED_URL;
}

/** What a property of one kind of element may be given, and how that is written. */
export function describeProperty(tag: string, name: string): Attribute {
  if (name === '__proto__') throw unexpected('a valid property name', name);
  const rule = safetyRule(tag, name) ?? ((value) => value);
  const write = /^(a|area)$/.test(tag) && name !== 'href' ? writeLinkProperty : writeProperty;
  const change = (el: Element, value: unknown): void => write(el, name, value);
  return { name, isProperty: true, rule, ...controlWriter(tag, name, true, { set: change, change }) };
}
