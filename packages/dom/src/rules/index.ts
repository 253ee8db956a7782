// What may be written where, and how it is escaped. None of it needs a DOM.

export { styles } from '../optional/styles.ts';
export { attributeMarkup, attributeRule, checkAttributeName, META_REFRESH, spellingRule } from './attributes.ts';
export { decodeHtml } from './decode.ts';
export { escapeHtml, keepNewline } from './escape.ts';
export { type CssPlace, escapeCss } from './escape-css.ts';
export { styleText } from './styles.ts';
