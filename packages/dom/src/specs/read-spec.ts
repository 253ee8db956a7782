import { cached } from '../support/cache.ts';
import { unexpected } from '../support/errors.ts';
import { isLive, isSignal, mapLive, toText } from '../support/values.ts';
import { attributeRule, META_REFRESH, safetyRule } from './attributes.ts';
import type { Child, Ref, Spec } from './types.ts';
import { isCollection, raw, View } from './views.ts';

/** A spec, checked and sorted out. Strings, nodes and live views are all made from this. */
export interface Outline {
  tag: string;
  /** Values that have passed their rules, or functions that give such values. A property's name starts with a dot. */
  attributes: Map<string, unknown>;
  content: readonly Child[];
}

export const VOID_TAG: RegExp = /^(area|base|br|col|embed|frame|hr|img|input|link|meta|param|source|track|wbr)$/;

const SPECIAL_KEYS = new Set(['tag', 'text', 'html', 'children', 'cn', 'on', 'key', 'ref', 'bind', 'props']);

export function attributeName(key: string): string {
  return key === 'cls' ? 'class' : key === 'htmlFor' ? 'for' : key;
}

export const checkTag: (tag: string) => { lowerTag: string; isVoid: boolean } = cached((tag: string) => {
  if (typeof tag !== 'string' || !/^[a-z][\p{L}\d_:.-]*$/iu.test(tag)) throw unexpected('a valid tag name', tag);
  const lowerTag = tag.toLowerCase();
  return { lowerTag, isVoid: VOID_TAG.test(lowerTag) };
});

function isRefresh(spec: Spec): boolean {
  return Object.entries({ ...spec, ...spec.props }).some(
    ([key, value]) => /^http-?equiv$/i.test(key) && (isLive(value) || /refresh/i.test(toText(value))),
  );
}

function hasLiveEntry(value: unknown): boolean {
  return isCollection(value) && Object.values(value).some((entry) => isLive(entry) || hasLiveEntry(entry));
}

function scriptContent(content: unknown): Child {
  if (Array.isArray(content)) return content.map(scriptContent);
  return mapLive(content, safetyRule('script', 'text') as (value: unknown) => Child);
}

function markupContent(html: unknown): Child {
  return html instanceof View ? html : typeof html === 'boolean' ? null : raw(html);
}

/** Checks one spec, but not its children. `isolate` may wrap the live entries of `cls` and `style`. */
export function readSpec(spec: Spec, isolate?: (entries: object) => object): Outline {
  if (typeof spec !== 'object' || Symbol.toStringTag in spec || spec instanceof Date) {
    throw unexpected('a spec, text, node or view as a child', spec);
  }
  const tag = spec.tag ?? 'div';
  const { lowerTag, isVoid } = checkTag(tag);
  const ruleTag = lowerTag === 'meta' && isRefresh(spec) ? META_REFRESH : lowerTag;
  const attributes = new Map<string, unknown>();

  for (const key of Object.keys(spec)) {
    if (SPECIAL_KEYS.has(key)) continue;
    const name = attributeName(key);
    const rule = attributeRule(ruleTag, name);
    let value = spec[key];
    if (value === undefined) continue;
    if ((name === 'class' || name === 'style') && !isLive(value) && hasLiveEntry(value)) {
      const entries = isolate?.(value as object) ?? value;
      value = () => entries;
    }
    attributes.set(name, mapLive(value, rule));
  }
  if (spec.props) {
    for (const [name, value] of Object.entries(spec.props)) {
      attributes.set(`.${name}`, mapLive(value, safetyRule(ruleTag, name) ?? ((same) => same)));
    }
  }

  if (spec.bind != null && !isSignal(spec.bind)) throw unexpected('a signal for bind', spec.bind);

  const { text, html } = spec;
  const isScript = /(^|:)script$/.test(lowerTag);
  const given = spec.children ?? spec.cn;
  const children = isScript ? scriptContent(given) : given;
  let content: readonly Child[] = given === undefined ? [] : Array.isArray(children) ? children : [children];
  if (html !== undefined) content = [mapLive(html, markupContent), ...content];
  if (text !== undefined) {
    if (lowerTag === 'textarea') attributes.set('value', mapLive(text, toText));
    else content = [isScript ? scriptContent(text) : mapLive(text, toText), ...content];
  }
  return { tag, attributes, content: isVoid ? [] : content };
}

export function refsOf({ ref }: Spec): Ref[] {
  return ref ? ([ref].flat().filter(Boolean) as Ref[]) : [];
}
