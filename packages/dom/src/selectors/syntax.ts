import { hexEscape } from '../support/hex-escape.ts';
import type { Scanner } from '../support/scanner.ts';

const MAX_NESTING = 32;

/** A CSS name, escapes included. Unlike in CSS, it may start with a digit. */
export const NAME: RegExp = /(?:[\w\u0080-\uffff-]|\\(?:[\da-f]{1,6}\s?|[^\n]))+/iy;

// A quote inside a word is an apostrophe, as in :contains(it's).
const TOKEN = /\\.|(?<!\w)(["'])(?:\\.|(?!\1)[^\\])*\1|./sy;

export function unescapeCss(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, hex, character) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  );
}

/** Like `CSS.escape`, which jsdom lacks. */
export function escapeName(name: string): string {
  return name.replace(/(?<=^-?)\d|^-$|[^\w\u0080-\uffff-]/g, (character) =>
    /[!-/:-~]/.test(character) ? `\\${character}` : hexEscape(character),
  );
}

/** Text as a CSS string. */
export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\n\f\r]/g, hexEscape)}"`;
}

/** The value of an argument: trimmed, without its quotes, with its escapes read. */
export function unquote(text: string): string {
  const trimmed = text.trim();
  const quoted = /^(["'])((?:\\.|(?!\1)[^\\])*)\1$/s.exec(trimmed);
  return quoted ? unescapeCss(quoted[2]) : trimmed.replace(/\\(\W)/g, '$1');
}

/** Reads from the opening bracket at the cursor to its partner, and gives what is between them. */
export function takeBrackets(scanner: Scanner, open: string, close: string): string {
  const start = scanner.index;
  let depth = 0;
  do {
    const token = scanner.take(TOKEN)?.[0] ?? scanner.fail(`"${open}" has no closing "${close}"`, start);
    if (token === open && ++depth > MAX_NESTING) scanner.fail(`Nesting is over the limit of ${MAX_NESTING} levels`);
    if (token === close) depth--;
  } while (depth);
  return scanner.source.slice(start + 1, scanner.index - 1);
}

const CSS_TOKEN = /\\.|(\/\*).*?(\*\/|$)|(["'])(?:\\.|(?!\3)[^\\])*(\3|$)|./gs;

/** Closes the brackets, quote or comment that are open at the end of a selector, as CSS does. */
export function closeCss(selector: string): string {
  const ends: string[] = [];
  const whole = selector.replace(/\\(.|$)/gs, (pair, escaped) => (escaped ? pair : '\ufffd'));
  for (const [token, comment, commentEnd, quote, quoteEnd] of whole.matchAll(CSS_TOKEN)) {
    if (token === ends.at(-1)) ends.pop();
    else if (/^[([{]/.test(token)) ends.push(')]}'['([{'.indexOf(token)]);
    else if ((comment || quote) && !(commentEnd || quoteEnd)) ends.push(quote ?? '*/');
  }
  return whole + ends.reverse().join('');
}
