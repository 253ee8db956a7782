import { entryOf, unexpected, type View } from '@quoin/dom/support';
import { type Tag, tagFor } from './built.ts';
import { parser } from './optional/parser.ts';

const tags = new WeakMap<TemplateStringsArray, Tag>();

function compileTagged(strings: TemplateStringsArray): Tag {
  // An array from JSON has no `raw`, so data cannot pose as the author's markup.
  if (!Array.isArray(strings?.raw)) throw unexpected('html to be used as a tag, as in html`<b>…</b>`', strings);
  // JavaScript gives no text for a literal with an escape that it does not know, such as \1 in a pattern.
  const literals = strings.map((literal, index) => literal ?? strings.raw[index]);
  return tagFor(parser.parseTagged(literals));
}

/**
 * Markup with values, each escaped for the place where it lands.
 * @example html`<a href="${url}">${name}</a>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): View {
  return entryOf(tags, strings, () => compileTagged(strings))(strings, ...values);
}
