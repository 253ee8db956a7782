import { decodeHtml } from './decode.ts';

// Of HTML's named references, only these can change what a URL or a style means.
const PUNCTUATION = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries({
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

/** Decodes only what can spell the scheme of a URL. Every app has this for a spec's `html`, and so does without the tables above. */
export function decodeForUrls(markup: string): string {
  return markup
    .replace(/&#(\d+|x[\da-f]+);?/gi, (_, digits) => String.fromCharCode(Math.min(+`0${digits}`, 255)))
    .replace(/&(Tab|NewLine);/g, '')
    .replace(/&colon;/g, ':');
}
