// A spec cannot be told from data, so its `html` may say only what a spec could say without `raw`.

import { attributeRule, META_REFRESH, safetyRule } from '../rules/attributes.ts';
import { decodeForUrls } from '../rules/references.ts';
import { ATTRIBUTE, tokenAt } from '../rules/tokens.ts';
import { toText } from '../support/values.ts';
import { Raw } from '../support/views.ts';
import { checkedTag } from './tags.ts';

/** Where a browser reads a tag or comment as text, one of these inside it ends that text, and what follows is markup. */
const END_OF_TEXT = /.<\/(script|style|textarea|title|iframe|no(embed|frames|script)|xmp)/is;

/** The part of a start tag that no spec could write without `raw`, if there is one. */
function forbiddenPart(tagName: string, attributes: string): string | undefined {
  let part = `<${tagName}>`;
  try {
    const { lowerName, isScript } = checkedTag(tagName);
    if (isScript) return part;
    const tag = lowerName === 'meta' && /equiv.*refresh/is.test(decodeForUrls(attributes)) ? META_REFRESH : lowerName;
    for (const [, name, double, single, bare = ''] of attributes.matchAll(ATTRIBUTE)) {
      part = `<${tagName} ${name}>`;
      const value = decodeForUrls(double ?? single ?? bare);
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
    const [source = '', slash, name, attributes] = tokenAt(markup, position) ?? [];
    const part =
      !source || END_OF_TEXT.test(source)
        ? `the unclear "${markup.slice(position, position + 40)}"`
        : slash === '' && forbiddenPart(name as string, attributes as string);
    if (part) throw new TypeError(`Markup with ${part} can load or run code, so it needs raw(value)`);
    position += source.length;
  }
  return new Raw(markup);
}
