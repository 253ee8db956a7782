import { decodeHtml, escapeHtml } from '@quoin/dom/rules';
import { toText } from '@quoin/dom/support';
import { settings } from './settings.ts';

const STRETCH = 256;

let segmenter: Intl.Segmenter | undefined;

/** The first `count` characters as a reader counts them, so that an emoji or an accented letter stays whole. */
function head(text: string, count: number): string {
  if (!/[^\0-\u02ff]/.test(text.slice(0, count + 1))) return text.slice(0, count);
  segmenter ??= new Intl.Segmenter();
  // Node 20 copies the whole input for each segment, so the segmenter gets short stretches. Each stretch starts at a boundary.
  for (let start = 0, size = STRETCH; ; ) {
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, start + size).replace(/[\ud800-\udbff]$/, ''))) {
      last = index;
      if (index ? --count <= 0 : count <= 0) return text.slice(0, start + index);
    }
    if (start + size >= text.length) return text;
    start += last;
    size = last ? STRETCH : size * 2;
  }
}

/** `ellipsis('red green blue', 10)` gives `red gre...`; with `atWord`, `red...`. */
export function ellipsis(value: unknown, length: number, atWord?: boolean): string {
  const text = toText(value);
  if (!(text.length > length) || head(text, length) === text) return text;
  const start = atWord ? head(text, Math.max(length - 2, 0)) : '';
  const wordEnd = start.search(/[ .!?][^ .!?]*$/);
  return `${wordEnd >= 0 && wordEnd >= length - 15 ? start.slice(0, wordEnd) : head(text, Math.max(length - 3, 0))}...`;
}

/** `substr('planet', 1, 3)` gives `lan`. */
export function substr(value: unknown, start = 0, length?: number): string {
  return toText(value)
    .slice(start)
    .slice(0, length && Math.max(length, 0));
}

/** `leftPad(7, 3, '0')` gives `007`. */
export function leftPad(value: unknown, size: number, filler: string | number = ' '): string {
  return value == null ? '' : toText(value).padStart(size, `${filler}`);
}

/** `capitalize('mcCoy')` gives `McCoy`. */
export function capitalize(value: unknown): string {
  return toText(value).replace(/^./u, uppercase);
}

export function trim(value: unknown): string {
  return toText(value).trim();
}

export function lowercase(value: unknown): string {
  return toText(value).toLocaleLowerCase(settings().locale);
}

export function uppercase(value: unknown): string {
  return toText(value).toLocaleUpperCase(settings().locale);
}

/** Line breaks as `<br/>`. */
export function nl2br(value: unknown): string {
  return toText(value).replace(/\r?\n/g, '<br/>');
}

/** Drops what looks like a tag. It tidies text; it is no sanitiser. */
export function stripTags(value: unknown): string {
  return toText(value).replace(/<[a-z/!][^<>]*>/gi, '');
}

/** Drops script elements whole. It is no sanitiser. */
export function stripScripts(value: unknown): string {
  return toText(value).replace(/<script\b.*?(<\/script\s*>|$)/gis, '');
}

/** Nothing for `null` and `undefined`; else the value. */
export function undef<Value>(value: Value): NonNullable<Value> | '' {
  return value ?? '';
}

/** `fallback` for `null`, `undefined` and `''`; else the value. */
export function defaultValue<Value, Fallback = ''>(value: Value, fallback?: Fallback): NonNullable<Value> | Fallback {
  return value == null || value === '' ? ((fallback ?? '') as Fallback) : value;
}

export function htmlEncode(value: unknown): string {
  return escapeHtml(toText(value)).replaceAll('&#13;', '\r');
}

export function htmlDecode(value: unknown): string {
  return decodeHtml(toText(value));
}

/** Encodes one part of a URL. */
export function uri(value: unknown): string {
  // Half of a surrogate pair would throw.
  return encodeURIComponent(toText(value).replace(/\p{Cs}/gu, '\ufffd'));
}

/** `join(['a', 'b'])` gives `a, b`. */
export function join(value: unknown, separator = ', '): string {
  return Array.isArray(value) ? value.map(toText).join(separator) : toText(value);
}
