// What may be written where, and how it is escaped. None of it needs a DOM.

export {
  attributeMarkup,
  attributeRule,
  checkAttributeName,
  keepsText,
  META_REFRESH,
  type Rule,
  spellingRule,
} from './attributes.ts';
export { decodeHtml } from './decode.ts';
export { escapeHtml, keepNewline, VOID_TAG } from './escape.ts';
export { type CssPlace, escapeCssAt } from './escape-css.ts';
export { decodeForRules } from './references.ts';
export { styleText } from './styles.ts';
