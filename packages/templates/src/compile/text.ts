import type { Rule } from '@quoin/dom/rules';
import type { Attribute, Directive, Field, Options, Part, PlainText, PreStart } from '../parse/tree.ts';
import type { Print, Read } from '../runtime/context.ts';
import type { Compiler, Segment } from './builder.ts';
import { compileBlock, compileField, withPrintCheck } from './fields.ts';

/** How each kind of part becomes text. */
export interface Printer {
  value: Print;
  literal?(source: string): string;
  /** Needed where the parts may hold tags. */
  other?(part: Attribute | Directive | PlainText | PreStart | Options): Segment[];
}

export function segmentsOf(parts: Part[], compiler: Compiler, printer: Printer): Segment[] {
  const { build } = compiler;
  return parts.flatMap((part): Segment[] => {
    if (typeof part === 'string') return [printer.literal?.(part) ?? part];
    if (part.kind === 'loop' || part.kind === 'choice') {
      return [[compileBlock(part, compiler, (body) => compileText(body, compiler, printer), build.addText)]];
    }
    if (part.kind !== 'field') return (printer as Required<Printer>).other(part);
    const print = part.inCss ? build.printInCss(printer.value, part.inCss) : printer.value;
    return [[compileField(part, compiler), DEV ? withPrintCheck(print, part, compiler) : print]];
  });
}

/** Compiles parts to a function that gives one string. */
export function compileText(parts: Part[], compiler: Compiler, printer: Printer): Read<string> {
  return compiler.build.concat(segmentsOf(parts, compiler, printer));
}

/** The field that is an attribute's whole value. Only such a field keeps its type, or counts as `raw`. */
export function wholeField({ name, value }: Attribute | Directive): Field | undefined {
  const [first] = value;
  const isWhole = value.length === 1 && typeof first !== 'string' && first.kind === 'field';
  return isWhole && !/^style$/i.test(name) ? first : undefined;
}

export function compileValue(attribute: Attribute | Directive, compiler: Compiler, printer: Printer): Read {
  const whole = wholeField(attribute);
  return whole ? compileField(whole, compiler) : compileText(attribute.value, compiler, printer);
}

export function compileRule(attribute: Attribute, compiler: Compiler): Rule {
  const rule = compiler.build.attributeRule(attribute.tag, attribute.name);
  const whole = DEV && wholeField(attribute);
  return whole ? withPrintCheck(rule, whole, compiler, true) : rule;
}

/** Reads an attribute's value, and passes it through the attribute rules. */
export function compileAttribute(attribute: Attribute, compiler: Compiler, printer: Printer): Read {
  return compiler.build.pipe(compileValue(attribute, compiler, printer), compileRule(attribute, compiler));
}
