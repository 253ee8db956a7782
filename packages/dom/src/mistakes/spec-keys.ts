import type { Rule } from '../rules/attributes.ts';
import { warnOnce } from '../support/warnings.ts';
import { COMMON_EVENTS } from './event-keys.ts';
import { checkPrinted } from './printed.ts';
import { isSlip } from './slips.ts';

/** What other libraries and the DOM call a spec's keys. */
const MEANT: [written: RegExp, meant: string][] = [
  [/^(classNames?|classList|classes)$/i, 'cls'],
  [/^(childs?|childNodes)$/, 'children'],
  [/^(inner|dangerouslySetInner)HTML$/i, 'html for trusted markup, or text'],
  [/^(textContent|innerText)$/, 'text'],
  [/^(tagName|nodeName)$/, 'tag'],
  [/^(events|listeners)$/, 'on'],
  [/^defaultValue$/, 'value'],
  [/^defaultChecked$/, 'checked'],
];

const OWN_KEYS = ['tag', 'cls', 'style', 'text', 'html', 'children', 'on', 'key', 'ref', 'bind', 'bind.lazy', 'props'];

function meantBy(tag: string, key: string): string | undefined {
  const lower = key.toLowerCase();
  const near = OWN_KEYS.find((own) => own !== key && (own === lower || `${own}s` === lower || isSlip(lower, own)));
  // A custom element may name its attributes as it likes, but has no use for a misspelt "children".
  if (tag.includes('-') && /^[a-z]+$/.test(key)) return near === 'children' ? near : undefined;
  if (COMMON_EVENTS.includes(key)) return `on: { ${key}: handler }`;
  return MEANT.find(([test]) => test.test(key))?.[1] ?? near;
}

/** Warns of a key that is surely not meant as an attribute. Returns true if it warned. */
function checkSpecKey(tag: string, key: string): boolean {
  const meant = meantBy(tag, key);
  if (meant) warnOnce(`A spec takes "${key}" for the name of an attribute. Write ${meant}`);
  return !!meant;
}

/** The rule of a spec's attribute, with a warning for a wrong key or for a value that cannot be text. */
export function checkedRule(tag: string, key: string, rule: Rule): Rule {
  if (checkSpecKey(tag, key)) return rule;
  const fix = `Give each attribute a key of its own, or set a property with props: { ${key}: … }`;
  return (value) => checkPrinted(value, rule(value), `The attribute "${key}" of <${tag}>`, fix);
}
