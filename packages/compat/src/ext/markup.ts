import { checkAttributeName, escapeHtml, spellingRule, styleText } from '@quoin/dom/rules';
import { attributeName, checkedTag, childText, entryDepth } from '@quoin/dom/specs';
import { checkDepth, current, toText } from '@quoin/dom/support';

/** An element, an array of siblings, or a string of markup. */
export type ExtSpec = { [key: string]: unknown } | string | number | null | undefined | readonly ExtSpec[];

export interface MarkupStyle {
  /** For strings that stand as children. By default they are markup. */
  text?(text: string): string;
  attribute?(text: string): string;
}

function attributeText(name: string, value: unknown): unknown {
  if (name === 'style') return styleText(current(value), toText) || null;
  // Strings pass as written: handlers, URLs and `checked: 'checked'` too.
  return typeof value === 'string'
    ? value
    : typeof value === 'function'
      ? null
      : spellingRule(name.toLowerCase())(value);
}

/** A spec as markup, by Ext's rules of trust. */
export function extMarkup(spec: ExtSpec, style: MarkupStyle = {}, depth = 0): string {
  const text = childText(spec);
  if (text !== undefined) return style.text?.(text) ?? text;
  if (Array.isArray(spec)) return spec.map((entry) => extMarkup(entry, style, entryDepth(entry, depth))).join('');

  checkDepth(depth + 1);
  const { tag = 'div', children, cn, html, ...attributes } = spec as Record<string, ExtSpec> & { tag?: string };
  const { isVoid, lowerName } = checkedTag(tag);
  let start = `<${tag}`;
  for (const [key, value] of Object.entries(attributes)) {
    const name = attributeName(key);
    const written = attributeText(name, value);
    checkAttributeName(name);
    if (written != null) start += ` ${name}="${(style.attribute ?? escapeHtml)(toText(written))}"`;
  }
  if (isVoid || lowerName === 'range' || lowerName === 'spacer') return `${start}/>`;
  const content = children ?? cn;
  return `${start}>${content == null ? toText(html) : extMarkup(content, style, depth + 1)}</${tag}>`;
}
