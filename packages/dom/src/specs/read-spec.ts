import { checkPrinted } from '../mistakes/printed.ts';
import { META_REFRESH, safetyRule } from '../rules/attributes.ts';
import { excluded, unexpected } from '../support/errors.ts';
import { own, type Stop } from '../support/owner.ts';
import { current, isLive, isSignal, mapLive, toText } from '../support/values.ts';
import { hasEntries, Raw, View } from '../support/views.ts';
import { gated } from './gate.ts';
import { checkedTag, describeTag, type Tag } from './tags.ts';
import type { Child, Directives, Ref, Spec } from './types.ts';
import type { Attribute } from './writers.ts';

/** What a spec gives one attribute or property. Both kinds of value have passed its rule. */
export interface Setting {
  attribute: Attribute;
  value: unknown;
  /** Gives the value, if that is live. */
  read: (() => unknown) | undefined;
}

/** A spec, checked and sorted out. Strings, nodes and live views are all made from this. */
export interface Outline {
  tag: Tag;
  settings: Setting[];
  content: readonly Child[];
}

const NOTHING: readonly Child[] = [];
const SPECIAL_KEYS = new Set([
  'tag',
  'text',
  'html',
  'children',
  'cn',
  'on',
  'key',
  'ref',
  'bind',
  'bind.lazy',
  'props',
]);

function isRefresh(spec: Spec): boolean {
  return [...Object.entries(spec), ...Object.entries(spec.props ?? {})].some(
    ([key, value]) => /^http-?equiv$/i.test(key) && (isLive(value) || /refresh/i.test(toText(value))),
  );
}

export function hasLiveEntry(value: unknown): boolean {
  return hasEntries(value) && Object.values(value).some((entry) => isLive(entry) || hasLiveEntry(entry));
}

/** Whether `JSON.parse` could have given a value, as far as a spec's rules can tell. */
function mayBeData(value: unknown): boolean {
  return !(value instanceof Raw || isLive(value)) && (!hasEntries(value) || Object.values(value).every(mayBeData));
}

/** A row that lacks a field still gives its input a state, an empty one, which must outlast what a browser remembers. */
function isStateOfInput(spec: Spec, { lowerName }: Tag, key: string): boolean {
  return lowerName === 'input' && /^(value|checked)$/.test(key) && !signalOf(spec);
}

function scriptContent(content: unknown): Child {
  if (Array.isArray(content)) return content.map(scriptContent);
  return mapLive(content, safetyRule('script', 'text') as (value: unknown) => Child);
}

function markupContent(html: unknown): Child {
  return html instanceof View ? html : typeof html === 'boolean' ? null : gated(html);
}

/** The setting for the same place as `attribute`. */
export function findSetting<Found extends Setting>(
  settings: Found[],
  { name, isProperty }: Attribute,
): Found | undefined {
  for (const setting of settings) {
    if (setting.attribute.name === name && setting.attribute.isProperty === isProperty) return setting;
  }
  return undefined;
}

function withSetting(settings: Setting[], attribute: Attribute, given: unknown): Setting[] {
  const setting = isLive(given)
    ? { attribute, value: undefined, read: () => attribute.rule(current(given)) }
    : { attribute, value: attribute.rule(given), read: undefined };
  // Most elements have one setting, and V8's `push` would make room for 17.
  if (!settings.length) return [setting];
  const earlier = findSetting(settings, attribute);
  if (earlier) Object.assign(earlier, setting);
  else settings.push(setting);
  return settings;
}

/** The value that a setting has now. */
export function valueNow({ read, value }: Setting): unknown {
  return read ? read() : value;
}

/** The setting for the attribute or property of this name. */
export function settingNamed(settings: Setting[], name: string): Setting | undefined {
  return settings.find(({ attribute }) => attribute.name === name);
}

/** The present value of the setting with this name, or `null`. */
export function valueNamed(settings: Setting[], name: string): unknown {
  const setting = settingNamed(settings, name);
  return (setting && valueNow(setting)) ?? null;
}

const ADVICE: Record<string, string> = {
  Template: '. Call its .render(data)',
  Promise: '. A view cannot be async: load its data with resource',
};

function notAChild(value: unknown): TypeError {
  const error = unexpected('a spec, text, node or view as a child', value);
  if (DEV) error.message += ADVICE[Object(value)[Symbol.toStringTag]] ?? '';
  return error;
}

function checkedText(value: unknown): string {
  return checkPrinted(
    value,
    toText(value),
    'The text of a spec',
    'Show one of its fields or, if it is a spec, put it in children',
  );
}

/** Checks one spec, but not its children. `isolate` may wrap the live entries of `cls` and `style`. */
export function readSpec(spec: Spec, isolate?: (entries: object) => object): Outline {
  if (typeof spec !== 'object' || Symbol.toStringTag in spec || spec instanceof Date || spec instanceof Error) {
    throw notAChild(spec);
  }
  const tag = checkedTag(spec.tag ?? 'div');
  const { attribute, property } = tag.lowerName === 'meta' && isRefresh(spec) ? describeTag(META_REFRESH) : tag;
  let settings: Setting[] = [];

  for (const key of Object.keys(spec)) {
    if (SPECIAL_KEYS.has(key)) continue;
    const target = attribute(key);
    const value = spec[key];
    if ((target.name === 'class' || target.name === 'style') && !isLive(value) && hasLiveEntry(value)) {
      const entries = isolate?.(value as object) ?? value;
      settings = withSetting(settings, target, () => entries);
    } else if (value !== undefined || (!WITHOUT_CONTROLS && isStateOfInput(spec, tag, key)))
      settings = withSetting(settings, target, value);
  }
  if (spec.props)
    for (const [name, value] of Object.entries(spec.props)) settings = withSetting(settings, property(name), value);

  const bind = signalOf(spec);
  if (WITHOUT_CONTROLS && bind) excluded('controls', 'bind');
  if (bind !== undefined && !isSignal(bind)) throw unexpected('a signal for bind', bind);

  const { text, html } = spec;
  const given = spec.children ?? spec.cn;
  const children = tag.isScript ? scriptContent(given) : given;
  let content: readonly Child[] = given === undefined ? NOTHING : Array.isArray(children) ? children : [children];
  if (html !== undefined) content = [tag.isScript ? scriptContent(html) : mapLive(html, markupContent), ...content];
  if (text !== undefined) {
    if (tag.lowerName === 'textarea') settings = withSetting(settings, attribute('value'), mapLive(text, toText));
    else content = [tag.isScript ? scriptContent(text) : mapLive(text, DEV ? checkedText : toText), ...content];
  }
  if (tag.isScript && mayBeData(spec)) throw new TypeError('A <script> can load or run code, so it needs raw(value)');
  return { tag, settings, content: tag.isVoid ? NOTHING : content };
}

export function refsOf(ref: Spec['ref']): Ref[] {
  return ref ? ([ref].flat().filter(Boolean) as Ref[]) : [];
}

/** What a control is bound to, lazily or not. */
export function signalOf(directives: Directives | undefined): Directives['bind'] {
  return directives?.bind ?? directives?.['bind.lazy'] ?? undefined;
}

/** Calls a ref, and hands its cleanup to the running owner. */
export function callRef(ref: Ref, el: Element): unknown {
  if (typeof ref !== 'function') throw unexpected('a function as a ref', ref);
  const result = ref(el as HTMLElement);
  if (typeof result === 'function') own(result as Stop);
  return result;
}
