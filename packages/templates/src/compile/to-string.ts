import { decodeForRules, escapeHtml, keepsText } from '@quoin/dom/rules';
import type { Attribute, Directive, Field, Options, Part, PlainText, PreStart } from '../parse/tree.ts';
import type { Print, Read } from '../runtime/context.ts';
import type { Compiler, Segment } from './builder.ts';
import { compileField } from './fields.ts';
import { compileAttribute, compileRule, compileText, type Printer, segmentsOf, wholeField } from './text.ts';

/** The author's references stay as they are written, since only a browser knows them all. */
const attributeLiteral = (source: string): string =>
  escapeHtml(source.replace(/\r\n?/g, '\n')).replaceAll('&amp;', '&');

/** The string back end. It needs no DOM. */
export function compileString(parts: Part[], compiler: Compiler): Read<string> {
  const { build } = compiler;
  const markupPrinter: Printer = { value: build.printContent, other };

  function attributeSegments(attribute: Attribute): Segment[] {
    const { tag, name, value, literal, type, step } = attribute;
    if (literal) return [literal];
    const whole = wholeField(attribute);
    if (whole) {
      const printer = tag === 'option' && /^value$/i.test(name) ? build.printOptionValue : build.printAttribute;
      const field = compileField(whole, compiler);
      const read = type ? build.asInputShows(field, readAttribute(type), step && readAttribute(step)) : field;
      return [[read, printer(name, compileRule(attribute, compiler))]];
    }
    const segments = segmentsOf(value, compiler, { value: build.printText, literal: attributeLiteral });
    if (keepsText(tag, name)) return [` ${name}="`, ...segments, '"'];
    return [[build.concat(segments), build.printJoinedAttribute(name, compileRule(attribute, compiler))]];
  }

  /** Reads an attribute as the browser will have it. */
  function readAttribute(attribute: Attribute): Read {
    return compileAttribute(attribute, compiler, { value: build.toText, literal: decodeForRules });
  }

  /** Only `$bind` leaves anything in a string. A select, a textarea and an editable element show its state as content. */
  function directiveSegments({ tag, name, value, type, choice, step, isText }: Directive): Segment[] {
    if (compiler.isForNodes) {
      const fix = 'Close each element inside its <tpl>, and put no field in an "is" or a nested <template>';
      throw new SyntaxError(
        `${name} cannot work in a template that is shown by way of a string${DEV ? `. ${fix}` : ''}`,
      );
    }
    if (!name.startsWith('$bind') || isText || tag === 'select' || tag === 'textarea') return [];
    const state = compileField(value[0] as Field, compiler);
    const [readType, readValue, readStep] = [type, choice, step].map((each) => each && readAttribute(each));
    return [[build.writeBound(tag, state, readType, readValue, readStep)]];
  }

  function other(part: Attribute | Directive | PlainText | PreStart | Options): Segment[] {
    if (part.kind === 'attribute') return attributeSegments(part);
    if (part.kind === 'directive') return directiveSegments(part);
    const { value } = part;
    if (part.kind === 'options')
      return [[build.writeOptions(readAttribute(part.choice), compileString(value, compiler))]];
    const printer = part.kind === 'pre' ? markupPrinter : { value: part.tag ? build.printText : build.printComment };
    const segments = segmentsOf(value, compiler, printer);
    // A line feed that the author wrote first is the one that is meant to be dropped.
    const dropsNewline = (part.kind === 'pre' || part.tag === 'textarea') && typeof value[0] !== 'string';
    return dropsNewline ? [[build.concat(segments), build.keepNewline as Print]] : segments;
  }

  return compileText(parts, compiler, markupPrinter);
}
