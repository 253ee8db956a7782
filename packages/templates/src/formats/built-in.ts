// Each built-in format under its name, so that a build can import just those that it needs.

export { date, dateRenderer } from './dates.ts';
export { currency, fileSize, money, number, numberRenderer, percent, plural, round, usMoney } from './numbers.ts';
export {
  capitalize,
  defaultValue,
  ellipsis,
  htmlDecode,
  htmlEncode,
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
