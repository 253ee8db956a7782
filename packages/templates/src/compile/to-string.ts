import { attributeMarkup, escapeHtml, keepNewline, toMarkup, toText } from '@quoin/dom/internal';
import type { Attribute, Part, PlainText, PreStart, Read } from '../parse/tree.ts';
import { compileText, type Printer } from './text.ts';
import { compileAttribute, compileComment, toContent, wholeField } from './values.ts';

function attributeText(attribute: Attribute): Read<string> {
  const { name, literal } = attribute;
  if (literal) return () => literal;
  // The rules see the author's entities as written, so a value's own "&" is encoded to match, and only once.
  const read = compileAttribute(attribute, { value: (value) => toText(value).replaceAll('&', '&amp;') });
  const write: Read<string> = (data, loop) => attributeMarkup(name, read(data, loop));
  return wholeField(attribute) ? write : (data, loop) => write(data, loop).replaceAll('&amp;', '&');
}

function otherText(part: Attribute | PlainText | PreStart): Read<string> {
  if (part.kind === 'attribute') return attributeText(part);
  if (part.kind === 'text' && !part.tag) return compileComment(part);
  const write = compileText(part.value, part.kind === 'pre' ? markupPrinter : textPrinter);
  // A line feed that the author wrote first is the one that is meant to be dropped.
  const startsWithField = typeof part.value[0] !== 'string';
  const dropsNewline = part.kind === 'pre' || part.tag === 'textarea';
  return startsWithField && dropsNewline ? (data, loop) => keepNewline(write(data, loop)) : write;
}

const textPrinter: Printer = { value: (value) => escapeHtml(toText(value)) };

const markupPrinter: Printer = {
  value(value) {
    if (typeof value === 'string') return escapeHtml(value);
    return typeof value === 'number' ? `${value}` : toMarkup(toContent(value));
  },
  other: otherText,
};

/** The string back end. It needs no DOM. */
export function compileString(parts: Part[]): Read<string> {
  return compileText(parts, markupPrinter);
}
