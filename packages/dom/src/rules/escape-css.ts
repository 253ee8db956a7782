import { hexEscape } from '../support/hex-escape.ts';

/**
 * Where in a declaration a value lands: as tokens, between quotes, at the start of an unquoted `url(` or further in.
 * `escape` is straight after a backslash. `other` is a comment, or a place that is not known.
 */
export type CssPlace = 'tokens' | 'string' | 'url start' | 'url' | 'escape' | 'other';

const WHOLE_STRING = /^("[^"\\\n\r\f]*(?:\\.[^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\.[^'\\\n\r\f]*)*')$/s;
/** An escape, a whole string, the start of a comment, or a mark that opens or ends something. */
const TOKEN = /\\.|"[^"\\\n\r\f]*(?:\\.[^"\\\n\r\f]*)*"|'[^'\\\n\r\f]*(?:\\.[^'\\\n\r\f]*)*'|\/\*|["'\\()[\];{}]/gs;

/** Whether every bracket and quote is closed, and no comment is opened. */
function isBalanced(css: string): boolean {
  const ends: string[] = [];
  for (const [token] of css.matchAll(TOKEN)) {
    if (token === '(' || token === '[') ends.push(token === '(' ? ')' : ']');
    else if (token === ends.at(-1)) ends.pop();
    else if (/^(["'\\)\]]|\/\*)$/.test(token)) return false;
  }
  return !ends.length;
}

const SPECIAL = /[\0- "'()*/;[\\\]{}\x7f]/g;

/** Keeps a value inside its CSS declaration, so that the value can neither end the declaration nor swallow the next. */
export function escapeCss(css: string): string {
  if (!isBalanced(css)) return css.replace(SPECIAL, hexEscape);
  // A malformed url() ends at its first ")", even one between quotes. A "*" or "/" at an end could open a comment.
  return css
    .replace(TOKEN, (token) =>
      token.replace(/\\.|[;{}()]/gs, (mark) => (mark[1] || /^[()]$/.test(token) ? mark : hexEscape(mark))),
    )
    .replace(/^(?=\*)|(?<=\/)$/g, ' ');
}

/** As `escapeCss`, for any place in a declaration. */
export function escapeCssAt(css: string, place: CssPlace): string {
  if (place === 'tokens' || (place === 'url start' && WHOLE_STRING.test(css))) return escapeCss(css);
  if (place === 'escape' && !css) return ' ';
  if (place === 'string') return css.replace(/["'\\\n\r\f]/g, hexEscape);
  return css.replace(SPECIAL, (mark) => (mark === '/' && place.startsWith('url') ? mark : hexEscape(mark)));
}

/** Keeps the text of a `<style>` from being read as a tag. An escaped letter means the same anywhere in CSS. */
export function escapeStyleSheet(css: string, before: string): string {
  return (before.slice(-1) + css).replace(/(?<=<)[a-z/!?]/gi, hexEscape).slice(before ? 1 : 0);
}
