import { styles } from '@quoin/dom/rules';
import { toText } from '@quoin/dom/support';
import { checkedPrint } from '../mistakes.ts';
import type { Attribute, Directive, Field, Options, Part, PlainText, PreStart } from '../parse/tree.ts';
import { compileBlock } from './blocks.ts';
import type { Context, Read } from './context.ts';
import { compileField } from './fields.ts';
import { bareField, property } from './paths.ts';

/** How each kind of part becomes text. */
export interface Printer {
  value(value: unknown): string;
  literal?(source: string): string;
  /** Needed where the parts may hold tags. */
  other?(part: Attribute | Directive | PlainText | PreStart | Options, context: Context): Read<string> | Printed;
}

/** A field, and how its value becomes text. */
export interface Printed {
  field: Field;
  print(value: unknown): string;
}

/** Something that is read and printed, and the literal that follows it. */
interface Step {
  /** The name of a bare field, which is read with no call. */
  name: string | number | undefined;
  read: Read;
  print(value: unknown): string;
  after: string;
}

const concatenate = (text: string, more: string): string => text + more;

function compilePart(part: Exclude<Part, string>, context: Context, printer: Printer): Read<string> | Printed {
  if (part.kind === 'loop' || part.kind === 'choice') {
    return compileBlock(part, context, (body) => compileText(body, context, printer), concatenate);
  }
  if (part.kind !== 'field') return (printer as Required<Printer>).other(part, context);
  const { inCss } = part;
  const print = inCss ? (value: unknown) => printer.value(styles.escape(toText(value), inCss)) : printer.value;
  return { field: part, print: DEV ? checkedPrint(print, part, context) : print };
}

function stepFor(compiled: Read<string> | Printed, context: Context): Step {
  if (typeof compiled === 'function') return { name: undefined, read: compiled, print: toText, after: '' };
  const { field, print } = compiled;
  // The development build goes the long way, on which it warns of missing fields.
  return { name: DEV ? undefined : bareField(field, context), read: compileField(field, context), print, after: '' };
}

/** Compiles parts to a function that gives one string. */
export function compileText(parts: Part[], context: Context, printer: Printer): Read<string> {
  const start = { after: '' };
  const steps: Step[] = [];
  for (const part of parts) {
    if (typeof part === 'string') (steps.at(-1) ?? start).after += printer.literal?.(part) ?? part;
    else steps.push(stepFor(compilePart(part, context, printer), context));
  }
  return (data, scope) => {
    let text = start.after;
    for (let index = 0; index < steps.length; index++) {
      const { name, read, print, after } = steps[index];
      text = text + print(name === undefined ? read(data, scope) : property(data, name)) + after;
    }
    return text;
  };
}
