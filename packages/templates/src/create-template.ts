import { toMarkup } from '@quoin/dom/markup';
import { attributeName, type Child, entryDepth, type Spec } from '@quoin/dom/specs';
import { checkDepth, hasEntries, raw, Scanner } from '@quoin/dom/support';
import { takeField } from './parse/fields.ts';
import type { Members } from './runtime/template.ts';
import { Template } from './template.ts';

const HIDDEN = 'quoin-hidden-';

/** Puts a mark in the place of each field, and adds the field to `fields`. Other braces are text like any other. */
function hideFields(text: string, fields: string[]): string {
  const scanner = new Scanner(text, 'template');
  let hidden = '';
  while (!scanner.done) {
    const start = scanner.index;
    hidden += takeField(scanner, 0)
      ? `${HIDDEN}${fields.push(text.slice(start, scanner.index)) - 1}-`
      : scanner.take(/.[^{<]*/sy)?.[0];
  }
  return hidden;
}

/** The markup of a spec, with its fields and their attributes untouched by the rules for values. */
function sourceOf(root: Child): string {
  const fields: string[] = [];
  const hide = (value: unknown, isSpec: boolean, depth: number): unknown => {
    if (typeof value === 'string') return hideFields(value, fields);
    checkDepth(depth);
    if (Array.isArray(value)) return value.map((entry) => hide(entry, isSpec, entryDepth(entry, depth)));
    if (!hasEntries(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
    const isCondition = (value as Spec).tag === 'tpl';
    const entries = Object.entries(value).map(([key, entry]) => {
      const isContent = /^(children|cn|text|html)$/.test(key);
      const hidden = isCondition && !isContent ? entry : hide(entry, isContent, depth + 1);
      if (key === 'tag') return [key, entry];
      // This markup is part of the template's source, which is trusted, and may have `$bind`.
      if (key === 'html' && typeof hidden === 'string') return [key, raw(hidden)];
      const hasField = isSpec && !isContent && typeof entry === 'string' && hidden !== entry;
      return [hasField ? HIDDEN + attributeName(key) : isSpec ? key : hide(key, false, depth), hidden];
    });
    return Object.fromEntries(entries);
  };
  const marks = new RegExp(`${HIDDEN}(?:(\\d+)-)?`, 'g');
  return toMarkup(hide(root, true, 0) as Child).replace(marks, (_, index) => fields[index] ?? '');
}

/**
 * A template from a spec whose strings hold fields.
 * @example createTemplate({ tag: 'li', id: 'item{0}', text: 'Item {0}' }).apply([1])
 */
export function createTemplate(spec: Child, members?: Members): Template {
  return new Template(typeof spec === 'string' ? spec : sourceOf(spec), members);
}
