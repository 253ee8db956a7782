// A spec cannot be told from data, so its `html` may say only what a spec could say without `raw`.

import { attributeRule, META_REFRESH, safetyRule } from '../rules/attributes.ts';
import { decodeForRules } from '../rules/references.ts';
import { attributesOf, type Token, tokenAt } from '../rules/tokens.ts';
import { toText } from '../support/values.ts';
import { Raw, raw } from '../support/views.ts';
import { checkedTag } from './tags.ts';

/** Where a browser reads a tag or comment as text, one of these inside it ends that text, and what follows is markup. */
const END_OF_TEXT = /.<\/(iframe|no(embed|frames|script)|script|style|textarea|title|xmp)/is;

/** The part of a start tag that no spec could write without `raw`, if there is one. */
function forbiddenPart(token: Token): string | undefined {
  let part = `<${token.name}>`;
  try {
    const { lowerName, isScript } = checkedTag(token.name as string);
    if (isScript) return part;
    const tag =
      lowerName === 'meta' && /equiv.*refresh/is.test(decodeForRules(token.source)) ? META_REFRESH : lowerName;
    for (const [name, written] of attributesOf(token)) {
      part = `<${token.name} ${name}>`;
      const value = decodeForRules(written);
      attributeRule(tag, name);
      if ((safetyRule(tag, name)?.(value) ?? value) !== value) return part;
    }
    return undefined;
  } catch {
    // The rules throw for a name that may not be written, and for a place that takes code.
    return part;
  }
}

/** Marks markup as trusted if it cannot run script, and else throws. It never rewrites the markup. */
export function gated(given: unknown): Raw {
  if (given instanceof Raw) return given;
  const markup = toText(given);
  for (let position = 0; (position = markup.indexOf('<', position)) >= 0; ) {
    const token = tokenAt(markup, position);
    if (!token || END_OF_TEXT.test(token.source)) {
      throw new TypeError(`Markup that is unclear at "${markup.slice(position, position + 40)}" needs raw(value)`);
    }
    const part = token.slash === '' && forbiddenPart(token);
    if (part) throw new TypeError(`Markup that has ${part} needs raw(value)`);
    position += token.source.length;
  }
  return raw(markup);
}
