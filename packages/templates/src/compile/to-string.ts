import { boundState } from '@quoin/dom/controls';
import { chooseOptions, optionMark, toMarkup } from '@quoin/dom/markup';
import { attributeMarkup, attributeRule, escapeHtml, keepNewline } from '@quoin/dom/rules';
import { toText } from '@quoin/dom/support';
import { checkedPrint } from '../mistakes.ts';
import type { Attribute, Directive, Field, Options, Part, PlainText, PreStart } from '../parse/tree.ts';
import { decodeForRules } from '../references.ts';
import type { Context, Read } from './context.ts';
import { compileField } from './fields.ts';
import { compileText, type Printed, type Printer } from './text.ts';
import { compileAttribute, compileComment, toContent, wholeField } from './values.ts';

const textPrinter: Printer = { value: (value) => escapeHtml(toText(value)) };

/** The author's references stay as they are written, since only a browser knows them all. */
const attributePrinter: Printer = {
  ...textPrinter,
  literal: (source) => escapeHtml(source.replace(/\r\n?/g, '\n')).replaceAll('&amp;', '&'),
};

function attributeText(attribute: Attribute, context: Context): Read<string> | Printed {
  const { tag, name, literal } = attribute;
  if (literal) return () => literal;
  let rule = attributeRule(tag, name);
  const whole = wholeField(attribute);
  if (whole) {
    if (DEV) rule = checkedPrint(rule, whole, context);
    const start = ` ${name}="`;
    const print = (given: unknown): string => {
      const value = rule(given);
      return value == null ? '' : `${start + escapeHtml(toText(value))}"`;
    };
    const isOptionValue = tag === 'option' && /^value$/i.test(name);
    return { field: whole, print: isOptionValue ? (value) => print(value) + optionMark(rule(value)) : print };
  }
  const write = compileText(attribute.value, context, attributePrinter);
  return (data, scope) => {
    const markup = write(data, scope);
    const text = decodeForRules(markup);
    const value = rule(text);
    return value === text ? ` ${name}="${markup}"` : attributeMarkup(name, value);
  };
}

/** Reads an attribute as the browser will have it. */
function attributeValue(attribute: Attribute, context: Context): Read {
  return compileAttribute(attribute, context, { value: toText, literal: decodeForRules });
}

/** Only `$bind` leaves anything in a string. A select, a textarea and an editable element show its state in their content. */
function directiveText({ tag, name, value, type, choice, isText }: Directive, context: Context): Read<string> {
  if (context.isForNodes) {
    throw new SyntaxError(
      `${name} cannot work in a template that is shown by way of a string. ` +
        'Close each element inside its <tpl>, and put no field in an "is" or a nested <template>',
    );
  }
  if (!name.startsWith('$bind') || isText || tag === 'select' || tag === 'textarea') return () => '';
  const readState = compileField(value[0] as Field, context);
  const [readType, readChoice] = [type, choice].map((each) => each && attributeValue(each, context));
  return (data, scope) => {
    const kind = toText(readType?.(data, scope)).toLowerCase();
    return attributeMarkup(...boundState(readState(data, scope), tag, kind, readChoice?.(data, scope), new Map()));
  };
}

function optionsText({ choice, value }: Options, context: Context): Read<string> {
  const read = attributeValue(choice, context);
  const write = compileString(value, context);
  return (data, scope) => chooseOptions(read(data, scope), () => write(data, scope));
}

function otherText(
  part: Attribute | Directive | PlainText | PreStart | Options,
  context: Context,
): Read<string> | Printed {
  if (part.kind === 'attribute') return attributeText(part, context);
  if (part.kind === 'directive') return directiveText(part, context);
  if (part.kind === 'options') return optionsText(part, context);
  if (part.kind === 'text' && !part.tag) return compileComment(part, context);
  const write = compileText(part.value, context, part.kind === 'pre' ? markupPrinter : textPrinter);
  // A line feed that the author wrote first is the one that is meant to be dropped.
  const startsWithField = typeof part.value[0] !== 'string';
  const dropsNewline = part.kind === 'pre' || part.tag === 'textarea';
  return startsWithField && dropsNewline ? (data, scope) => keepNewline(write(data, scope)) : write;
}

const markupPrinter: Printer = {
  value(value) {
    if (typeof value === 'string') return escapeHtml(value);
    return typeof value === 'number' ? `${value}` : toMarkup(toContent(value));
  },
  other: otherText,
};

/** The string back end. It needs no DOM. */
export function compileString(parts: Part[], context: Context): Read<string> {
  return compileText(parts, context, markupPrinter);
}
