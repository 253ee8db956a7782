import { decodeHtml } from './decode.ts';

// Of HTML's named references, only these can change what a URL or a style means.
const PUNCTUATION = new Map(
  Object.entries({
    Tab: '\t',
    NewLine: '\n',
    colon: ':',
    semi: ';',
    sol: '/',
    bsol: '\\',
    ast: '*',
    midast: '*',
    lpar: '(',
    rpar: ')',
    QUOT: '"',
  }),
);

/** An attribute's markup, decoded far enough for the safety rules to see what a browser will. It needs no DOM. */
export function decodeForRules(markup: string): string {
  return markup.includes('&') ? decodeHtml(markup, PUNCTUATION) : markup;
}
