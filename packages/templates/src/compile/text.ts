import { escapeCss, toText } from '@quoin/dom/internal';
import type { Attribute, Options, Part, PlainText, PreStart } from '../parse/tree.ts';
import { compileBlock } from './blocks.ts';
import type { Context, Read } from './context.ts';
import { compileField } from './fields.ts';
import { bareField, property } from './paths.ts';

/** How each kind of part becomes text. */
export interface Printer {
  value(value: unknown): string;
  literal?(source: string): string;
  /** Needed where the parts may hold tags. */
  other?(part: Attribute | PlainText | PreStart | Options, context: Context): Read<string>;
}

/** What comes after a literal: a bare field, which needs no function of its own, or anything else. */
interface Step {
  field: string | number | undefined;
  write: Read<string>;
  /** The literal that follows. */
  after: string;
}

const concatenate = (text: string, more: string): string => text + more;

function compilePart(part: Exclude<Part, string>, context: Context, printer: Printer): Read<string> {
  if (part.kind === 'loop' || part.kind === 'choice') {
    return compileBlock(part, context, (body) => compileText(body, context, printer), concatenate);
  }
  if (part.kind !== 'field') return (printer as Required<Printer>).other(part, context);
  const { inCss } = part;
  const read = compileField(part, context);
  return (data, scope) => printer.value(inCss ? escapeCss(toText(read(data, scope)), inCss) : read(data, scope));
}

/** Compiles parts to a function that gives one string. */
export function compileText(parts: Part[], context: Context, printer: Printer): Read<string> {
  const print = printer.value;
  const start = { after: '' };
  const steps: Step[] = [];
  for (const part of parts) {
    if (typeof part === 'string') (steps.at(-1) ?? start).after += printer.literal?.(part) ?? part;
    // The development build goes the long way, on which it warns of missing fields.
    else
      steps.push({
        field: DEV ? undefined : bareField(part, context),
        write: compilePart(part, context, printer),
        after: '',
      });
  }
  return (data, scope) => {
    let text = start.after;
    for (let index = 0; index < steps.length; index++) {
      const { field, write, after } = steps[index];
      text = text + (field === undefined ? write(data, scope) : print(property(data, field))) + after;
    }
    return text;
  };
}
