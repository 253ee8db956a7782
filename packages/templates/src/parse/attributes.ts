import { attributeRule, VOID_TAG } from '@quoin/dom/rules';
import { placeInCss } from './css-places.ts';
import { DIRECTIVE, faultOfDirective } from './directives.ts';
import type { PartReader } from './parts.ts';
import { type Attribute, type Directive, isLiteral } from './tree.ts';

export const FIELD_AS_NAME: string = `A field or <tpl> cannot be a tag or attribute name${DEV ? '; put it in a value, as in checked="{done}"' : ''}`;

// Not \s: HTML has fewer kinds of space.
const NAME = /[\t\n\f\r /]*([^\t\n\f\r />={<]+)(?![^\t\n\f\r />=])([\t\n\f\r ]*=[\t\n\f\r ]*)?/y;
const UNQUOTED_END = /[\t\n\f\r ]|\/?>/y;

/** Escapes an unfinished entity or tag at the end of a literal, which a value could otherwise complete. */
export function seal(literal: string): string {
  return literal.replace(/&(?=[#\w]*$)|<(?=[/!?]?[\w-]*$)/, (mark) => (mark === '&' ? '&amp;' : '&lt;'));
}

/**
 * Reads one attribute. One with no fields comes as its source.
 * `closesItself` says whether a slash before the ">" belongs to the tag, given the value so far.
 */
export function takeAttribute(
  reader: PartReader,
  tag: string,
  closesItself: (source: string) => boolean,
): string | Attribute | Directive {
  const start = reader.index;
  const [, name, equals] =
    reader.take(NAME) ??
    reader.fail(reader.sees(/[\s/]*(?![\s/])[^\s>={<]*[{<]/y) ? FIELD_AS_NAME : `Expected ">" to end <${tag}`);
  if (!equals) return reader.source.slice(start, reader.index);
  const quote = reader.take(/["']/y)?.[0];
  const end = quote === '"' ? /"/y : quote ? /'/y : UNQUOTED_END;
  // What a srcdoc holds is markup again.
  const value = reader.takeParts({ end, seal, takesMarkup: /^(\.?srcdoc|\.(inn|out)erhtml)$/i.test(name) });
  if (quote && !reader.take(end)) reader.fail(`The value of ${name} has no closing quote`, start + 1);
  if (!quote && reader.sees(/\//y) && !VOID_TAG.test(tag) && !closesItself(reader.source.slice(start, reader.index))) {
    value.push(reader.source[reader.index++]);
  }
  const source = reader.source.slice(start, reader.index);
  const isStyle = /^style$/i.test(name);
  if (isLiteral(value)) return isStyle ? { kind: 'attribute', tag, name, value, literal: source } : source;
  const fail = (message: string): never => reader.fail(message, start + source.indexOf(name));
  if (isStyle || name === '.style') placeInCss(value);
  if (DIRECTIVE.test(name)) {
    const fault = faultOfDirective(name, value, reader.isTagged);
    return fault ? fail(fault) : { kind: 'directive', tag, name, value };
  }
  try {
    attributeRule(tag, name);
  } catch (error) {
    fail((error as Error).message);
  }
  return { kind: 'attribute', tag, name, value };
}
