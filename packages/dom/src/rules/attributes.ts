import { toText } from '../support/values.ts';
import { Raw } from '../support/views.ts';
import { classText } from './classes.ts';
import { escapeHtml } from './escape.ts';
import { styleText } from './styles.ts';
import { BLOCKED_URL, runsScript } from './urls.ts';

/** Turns what the author supplied into what may be written. `null` leaves an attribute out. */
export type Rule = (value: unknown) => unknown;

const BOOLEAN =
  /^(allowfullscreen|async|auto(focus|play)|checked|controls|default|defer|disabled|(form)?novalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|open|playsinline|readonly|required|reversed|selected)$/;
// A custom element gives its own meaning to the other boolean names, so 0 is a value there.
const ALWAYS_BOOLEAN = /^(autofocus|checked|disabled|hidden|inert|itemscope|readonly|required)$/;
const SPELT_OUT = /^(aria-|data-|(contenteditable|draggable|focusable|spellcheck|writingsuggestions)$)/;
const HANDLER = /^on(?!(e|ce|ly|line)$)[a-z]+$/;
// `URL_PLACE` and `CODE_PLACE` are tested against "tag name".
const URL_PLACE = / ((xlink:)?href|src|(form)?action|poster|cite|background)$|^(set|animate) (to|from|by|values)$/;
export const CODE_PLACE: RegExp =
  / (srcdoc|innerhtml|outerhtml)$|^(script (src|(xlink:)?href|text|textcontent|innertext)|base href|object data|embed (src|code)|meta refresh content)$/;

/** The tag that the rules know a `<meta>` by when its `http-equiv` is, or may become, a refresh. */
export const META_REFRESH = 'meta refresh';

/** The rule for script and URLs, which attributes and properties share. */
export function safetyRule(tag: string, name: string): Rule | undefined {
  // Inside <svg>, an element is what its name says after any prefix.
  const place = `${tag} ${name}`.toLowerCase().replace(/^\S*:(?=(script|set|animate) )/, '');
  if (CODE_PLACE.test(place)) {
    return (value) => {
      if (value == null || value === false) return null;
      if (value instanceof Raw) return value;
      throw new TypeError(`The ${name} of <${tag}> can load or run code, so it needs raw(value)`);
    };
  }
  if (!URL_PLACE.test(place)) return undefined;
  return (value) => {
    if (value instanceof Raw) return toText(value);
    const urls = place.endsWith('values') ? toText(value).split(';') : [toText(value)];
    return urls.some((url) => runsScript(url, tag.toLowerCase())) ? BLOCKED_URL : value;
  };
}

/** How a value is spelt in an attribute of this lower-case name. */
export function spellingRule(name: string, isCustom?: boolean): Rule {
  if (name === 'class')
    return (value) => (value == null || typeof value === 'string' ? (value ?? null) : classText(value) || null);
  if (name === 'style') return (value) => styleText(value) || null;
  // The type is kept, for `bind` to give back.
  if (name === 'value') return (value) => value ?? null;
  if (BOOLEAN.test(name)) {
    const isOff = (value: unknown): boolean => !value && !(isCustom && value === 0 && !ALWAYS_BOOLEAN.test(name));
    return (value) =>
      isOff(value) ? null : value === 'until-found' || (isCustom && value !== true) ? toText(value) : '';
  }
  if (SPELT_OUT.test(name)) return (value) => (value == null ? null : toText(value));
  return (value) => (value == null || value === false ? null : value === true ? '' : toText(value));
}

export function checkAttributeName(name: string): void {
  if (!/^[\p{L}_:][\p{L}\d_:.-]*$/u.test(name)) throw new TypeError(`"${name}" is not a valid attribute name`);
}

/** The whole rule for one attribute. It throws for a name that may not be written. */
export function attributeRule(tag: string, name: string): Rule {
  const lowerName = name.toLowerCase();
  checkAttributeName(name);
  if (HANDLER.test(lowerName)) {
    throw new TypeError(`"${name}" is an inline handler${DEV ? `: use on: { ${lowerName.slice(2)}: handler }` : ''}`);
  }
  const spell = spellingRule(lowerName, tag.includes('-'));
  const guard = safetyRule(tag, name);
  return guard ? (value) => spell(guard(value)) : spell;
}

/** ` name="value"`, for a value that has passed its rule. */
export function attributeMarkup(name: string, value: unknown): string {
  return value == null ? '' : ` ${name}="${escapeHtml(toText(value))}"`;
}

/** Whether the rule of an attribute lets every string pass as it is. */
export function keepsText(tag: string, name: string): boolean {
  return !safetyRule(tag, name) && attributeRule(tag, name)('') === '';
}
