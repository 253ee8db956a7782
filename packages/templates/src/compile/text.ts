import { escapeCss, toText } from '@quoin/dom/internal';
import type { Attribute, Options, Part, PlainText, PreStart } from '../parse/tree.ts';
import { compileBlock } from './blocks.ts';
import type { Context, Read } from './context.ts';
import { compileField } from './fields.ts';

/** How each kind of part becomes text. */
export interface Printer {
  value(value: unknown): string;
  literal?(source: string): string;
  /** Needed where the parts may hold tags. */
  other?(part: Attribute | PlainText | PreStart | Options, context: Context): Read<string>;
}

/** Compiles parts to a function that gives one string. */
export function compileText(parts: Part[], context: Context, printer: Printer): Read<string> {
  const print = printer.value;
  // Each of `writes` comes between two of `literals`.
  const literals = [''];
  const writes: Read<string>[] = [];
  for (const part of parts) {
    if (typeof part === 'string') {
      literals[writes.length] += printer.literal?.(part) ?? part;
      continue;
    }
    literals.push('');
    if (part.kind === 'field') {
      const { inCss } = part;
      const read = compileField(part, context);
      writes.push(
        inCss
          ? (data, scope) => print(escapeCss(toText(read(data, scope)), inCss))
          : (data, scope) => print(read(data, scope)),
      );
    } else if (part.kind === 'loop' || part.kind === 'choice') {
      writes.push(compileBlock(part, context, (body) => compileText(body, context, printer), concatenate));
    } else writes.push((printer as Required<Printer>).other(part, context));
  }
  if (writes.length === 1 && !literals.join('')) return writes[0];
  return (data, scope) => {
    let text = literals[0];
    for (let index = 0; index < writes.length; index++) text += writes[index](data, scope) + literals[index + 1];
    return text;
  };
}

// Unlike `join`, this copies no characters until the result is read.
function concatenate(texts: string[]): string {
  let whole = '';
  for (const text of texts) whole += text;
  return whole;
}
