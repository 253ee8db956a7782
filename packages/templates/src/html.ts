import { current, entryOf, unexpected, type View } from '@quoin/dom/internal';
import { compileProgram, type Program, TemplateView } from './compile/program.ts';
import type { Context } from './parse/context.ts';

const programs = new WeakMap<TemplateStringsArray, Program>();

function compileTagged(strings: TemplateStringsArray): Program {
  // An array from JSON has no `raw`, so data cannot pose as the author's markup.
  if (!Array.isArray(strings?.raw)) throw unexpected('html to be used as a tag, as in html`<b>…</b>`', strings);
  const context: Context = { host: {}, formats: {}, loops: 0 };
  let count = 0;
  // Only these marks are fields, so braces in the literal stay as they are.
  // JavaScript gives no text for a literal with an escape that it does not know, such as \1 in a pattern.
  const source = strings.map((literal, index) => literal ?? strings.raw[index]).join('{\0}');
  const program = compileProgram(source, context, (scanner) => {
    if (!scanner.take(/\{\0\}/y)) return undefined;
    const index = count++;
    return (values) => current((values as unknown[])[index]);
  });
  if (count < strings.length - 1) throw new SyntaxError('html takes no values inside <script> or <style>');
  return program;
}

/**
 * Markup with values, each escaped for the place where it lands.
 * @example html`<a href="${url}">${name}</a>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): View {
  return new TemplateView(
    entryOf(programs, strings, () => compileTagged(strings)),
    values,
  );
}
