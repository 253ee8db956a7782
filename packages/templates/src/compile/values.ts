import { attributeRule, escapeHtml } from '@quoin/dom/rules';
import { isNode, Raw, toText, View } from '@quoin/dom/support';
import { checkedPrint } from '../mistakes.ts';
import type { Attribute, Directive, Field, PlainText } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';
import { compileField } from './fields.ts';
import { compileText, type Printer } from './text.ts';

/** What a field in text position shows. It holds no plain object, so data is never read as a spec. */
export type Content = string | number | Raw | View | Node | Content[];

function isMarkup(value: unknown): boolean {
  return (
    value instanceof Raw || value instanceof View || isNode(value) || (Array.isArray(value) && value.some(isMarkup))
  );
}

export function toContent(value: unknown): Content {
  // An integer compares faster than its text, and takes no memory.
  if (typeof value === 'string' || Number.isInteger(value)) return value as Content;
  if (typeof value !== 'object' || !isMarkup(value)) return toText(value);
  return Array.isArray(value) ? value.map(toContent) : (value as Content);
}

/** The field that is an attribute's whole value. Only such a field keeps its type, or counts as `raw`. */
export function wholeField({ name, value }: Attribute | Directive): Field | undefined {
  const [first] = value;
  const isWhole = value.length === 1 && typeof first !== 'string' && first.kind === 'field';
  return isWhole && !/^style$/i.test(name) ? first : undefined;
}

/** Reads an attribute's value, and passes it through the attribute rules. */
export function compileAttribute(attribute: Attribute, context: Context, printer: Printer): Read {
  let rule = attributeRule(attribute.tag, attribute.name);
  const whole = wholeField(attribute);
  const read = whole ? compileField(whole, context) : compileText(attribute.value, context, printer);
  if (DEV && whole) rule = checkedPrint(rule, whole, context);
  return (data, scope) => rule(read(data, scope));
}

/** A comment has no escapes, so dashes and brackets stay encoded in it, in strings and nodes alike. */
export function compileComment({ value }: PlainText, context: Context): Read<string> {
  return compileText(value, context, { value: (each) => escapeHtml(toText(each)).replaceAll('-', '&#45;') });
}
