import { entryOf, unexpected, type View } from '@quoin/dom/support';
import { compileAtRunTime } from './compile/at-run-time.ts';
import { parseTagged } from './parse/parse.ts';
import type { Program } from './runtime/program.ts';
import { TaggedView, taggedProgram } from './runtime/template-view.ts';

const programs = new WeakMap<TemplateStringsArray, Program>();

function compileTagged(strings: TemplateStringsArray): Program {
  // An array from JSON has no `raw`, so data cannot pose as the author's markup.
  if (!Array.isArray(strings?.raw)) throw unexpected('html to be used as a tag, as in html`<b>…</b>`', strings);
  // JavaScript gives no text for a literal with an escape that it does not know, such as \1 in a pattern.
  const literals = strings.map((literal, index) => literal ?? strings.raw[index]);
  return taggedProgram(compileAtRunTime(() => parseTagged(literals)));
}

/**
 * Markup with values, each escaped for the place where it lands.
 * @example html`<a href="${url}">${name}</a>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): View {
  const program = entryOf(programs, strings, () => compileTagged(strings));
  return new TaggedView(program, values);
}
