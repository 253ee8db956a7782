import { escapeHtml, toText } from '@quoin/dom/internal';
import { date } from './dates.ts';
import { type Settings, settings } from './locale.ts';
import { currency, fileSize, number, percent, plural, round, usMoney } from './numbers.ts';
import {
  capitalize,
  defaultValue,
  ellipsis,
  htmlDecode,
  join,
  leftPad,
  lowercase,
  nl2br,
  stripScripts,
  stripTags,
  substr,
  trim,
  undef,
  uppercase,
  uri,
} from './text.ts';

export interface Formats extends Settings {
  capitalize: typeof capitalize;
  defaultValue: typeof defaultValue;
  ellipsis: typeof ellipsis;
  htmlDecode: typeof htmlDecode;
  join: typeof join;
  leftPad: typeof leftPad;
  lowercase: typeof lowercase;
  nl2br: typeof nl2br;
  stripScripts: typeof stripScripts;
  stripTags: typeof stripTags;
  substr: typeof substr;
  trim: typeof trim;
  undef: typeof undef;
  uppercase: typeof uppercase;
  uri: typeof uri;
  number: typeof number;
  usMoney: typeof usMoney;
  currency: typeof currency;
  percent: typeof percent;
  fileSize: typeof fileSize;
  plural: typeof plural;
  round: typeof round;
  date: typeof date;
  htmlEncode(value: unknown): string;
  dateRenderer(pattern?: string): (value: unknown) => string;
  numberRenderer(pattern?: string): (value: unknown) => string;
  /** Users add their own. */
  [name: string]: unknown;
}

/**
 * The formats that templates call by name, and their settings. Add your own to it.
 * @example Format.stars = (count: number) => '★'.repeat(count);
 */
export const Format: Formats = Object.assign(settings as Formats, {
  capitalize,
  defaultValue,
  ellipsis,
  htmlDecode,
  join,
  leftPad,
  lowercase,
  nl2br,
  stripScripts,
  stripTags,
  substr,
  trim,
  undef,
  uppercase,
  uri,
  number,
  usMoney,
  currency,
  percent,
  fileSize,
  plural,
  round,
  date,
  htmlEncode: (value: unknown) => escapeHtml(toText(value)).replaceAll('&#13;', '\r'),
  dateRenderer: (pattern?: string) => (value: unknown) => date(value, pattern),
  numberRenderer: (pattern?: string) => (value: unknown) => number(value, pattern),
});

export const BUILT_IN_FORMATS: unknown[] = Object.values(Format);
