import { toText, warnOnce } from '@quoin/dom/support';
import { perLocale, settings } from './settings.ts';

const NUMERIC = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function isNumeric(value: unknown): value is number | bigint | string {
  if (typeof value === 'string') return NUMERIC.test(value) && Number.isFinite(+value);
  return typeof value === 'bigint' || Number.isFinite(value);
}

/** A number as `Intl` reads it exactly. One too small for a double counts as 0, since `Intl` throws on a huge exponent. */
const digitsOf = (value: unknown): `${number}` => (Number(value) ? toText(value).trim() : '0') as `${number}`;

/** What a format prints for a value that it cannot read. */
export function asItCame(value: unknown): string {
  return Number.isNaN(value instanceof Date ? +value : value) ? '' : toText(value);
}

/** The thousands and decimal marks that a pattern spells. */
function marksIn(digits: string): [group: string, decimal: string] {
  const marks = digits.match(/[^\d#]/g) ?? [];
  const [first = '', last = first] = [marks[0], marks.at(-1)];
  if (first !== last) return [first, last];
  // One kind of mark: a comma is the decimal mark, and so is a dot unless it sets off three digits.
  return marks.length === 1 && /,|\.(?![\d#]{3}$)/.test(digits) ? ['', first] : [first, ''];
}

/** Compiles a pattern. The marks that it prints are those that a `/i` pattern spells, or `marks`, or the locale's. */
export function numberFormatter(
  locale: string,
  pattern: string,
  marks?: string[],
): (value: number | bigint | string) => string {
  const isSpelt = pattern.endsWith('/i');
  const shape = isSpelt ? /^(.*?)([\d#](?:[.,'\s]?[\d#])*)(.*)/s : /^(.*?)([.,]?[\d#](?:[\d#,.]*[\d#])?)(.*)$/s;
  const [, prefix, digits, suffix] = shape.exec(isSpelt ? pattern.slice(0, -2) : pattern) ?? [];
  if (!digits) throw new SyntaxError(`The number pattern "${pattern}" has no digits${DEV ? ', as in "0,000.00"' : ''}`);
  const [group, decimal] = isSpelt ? marksIn(digits) : [',', '.'];
  const fraction = (decimal && digits.split(decimal)[1]?.replace(/[^\d#]/g, '')) || '';
  const printed = isSpelt ? [group, decimal] : marks;
  const intl = new Intl.NumberFormat(printed ? 'en-US' : locale, {
    numberingSystem: 'latn',
    useGrouping: !!group && digits.includes(group),
    minimumFractionDigits: fraction.replaceAll('#', '').length,
    maximumFractionDigits: fraction.length,
  });
  // A language that is written from the right has a mark before the minus, which keeps that beside its digits.
  const minus = `${/^\p{Cf}*/u.exec((-1).toLocaleString(locale, { numberingSystem: 'latn' }))}-`;
  return (value) => {
    // Intl rounds the decimal digits as written, so 1.005 gives 1.01.
    let text = intl.format(digitsOf(value).replace(/^-/, '') as `${number}`);
    if (printed) text = text.replace(/[,.]/g, (mark) => printed[mark === ',' ? 0 : 1]);
    return (Number(value) < 0 && /[1-9]/.test(text) ? minus : '') + prefix + text + suffix;
  };
}

const formatterOf = /* @__PURE__ */ perLocale(numberFormatter);

/** `number(4321.5, '0,000.00')` gives `4,321.50`. */
export function number(value: unknown, pattern?: string): string {
  return pattern && isNumeric(value) ? formatterOf(`${pattern}`)(value) : asItCame(value);
}

function decimalsPattern(places: number, digit = '0'): string {
  return places > 0 ? `0.${digit.repeat(places)}` : '0';
}

/** Puts a sign beside an amount, after its minus. */
export function withCurrency(amount: string, sign: string, isAtEnd: boolean): string {
  return isAtEnd ? amount + sign : amount.replace(/^(\p{Cf}*-)?/u, (minus) => minus + sign);
}

export function moneyPattern(decimals: number): string {
  return `0,00${decimalsPattern(decimals)}`;
}

/** `currency(4321.5, ' kr', 1, true)` gives `4,321.5 kr`. */
export function currency(value: unknown, sign?: string | null, decimals?: number | null, atEnd?: boolean): string {
  if (!isNumeric(value)) return asItCame(value);
  const { currencyPrecision, currencySign, currencyAtEnd } = settings();
  const amount = number(value, moneyPattern(decimals ?? currencyPrecision));
  return withCurrency(amount, sign ?? currencySign, atEnd ?? currencyAtEnd);
}

const moneyFormatterOf = /* @__PURE__ */ perLocale((locale, currency) => {
  if (!/^[a-z]{3}$/i.test(currency))
    throw new RangeError(`Unknown currency "${currency}"${DEV ? ': money takes an ISO code, such as "EUR"' : ''}`);
  // A browser may lack a new currency, and lacks the names of many codes that start with X, such as gold's.
  if (DEV && !/^x/i.test(currency) && !new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(currency))
    warnOnce(`This browser does not know the currency "${currency}". Check that it is an ISO code, such as "EUR"`);
  return new Intl.NumberFormat(locale, {
    style: 'currency',
    currency,
    signDisplay: 'negative',
    numberingSystem: 'latn',
  });
});

/** `money(4321.5, 'EUR')` gives `€4,321.50`, or in German `4.321,50 €`. */
export function money(value: unknown, code: string): string {
  return isNumeric(value) ? moneyFormatterOf(code).format(digitsOf(value)) : asItCame(value);
}

/** `usMoney(-4321.5)` gives `-$4,321.50`. */
export function usMoney(value: unknown): string {
  return currency(value, '$', 2, false);
}

/** Moves the decimal point in the digits as written, so that none of them changes. */
function movePoint(value: unknown, places: number): string {
  const [digits, exponent = 0] = digitsOf(value).split(/e/i);
  return `${digits}e${+exponent + places}`;
}

/** `percent(0.256)` gives `26%`. It takes a number of decimals, or a pattern. */
export function percent(value: unknown, pattern: number | string = 0): string {
  if (!isNumeric(value)) return asItCame(value);
  return `${number(movePoint(value, 2), typeof pattern === 'number' ? decimalsPattern(pattern) : pattern)}%`;
}

let wholeNumbers: ReturnType<typeof numberFormatter> | undefined;

/** `round(2.678, 1)` gives the number 2.7. A result that no number can hold comes as its digits. */
export function round(value: unknown, places?: number): number | string {
  if (!isNumeric(value)) return asItCame(value);
  wholeNumbers ??= numberFormatter('en-US', '0');
  const shifted = movePoint(value, places ?? 0);
  if (!isNumeric(shifted)) return Number(value);
  const units = wholeNumbers(shifted);
  const exact = places == null ? shifted : movePoint(units, -places);
  const isHeld = typeof value === 'number' || wholeNumbers(movePoint(+exact, places ?? 0)) === units;
  if (isHeld) return +exact || 0;
  return places == null ? toText(value) : numberFormatter('en-US', decimalsPattern(places, '#'))(exact);
}

/** Text as `number` prints it in this locale, with no marks between its thousands and a dot before its fraction. */
function unformatted(text: string): string {
  const [group, decimal] = number(1e6, '0,000.0').replace(/\d/g, '').slice(-2);
  const [whole, ...rest] = text.replace(/\p{Cf}/gu, '').split(decimal);
  const groups = whole.split(group);
  const isGrouped = /^-?[1-9]\d{0,2}( \d{2,3})* \d{3}$/.test(groups.join(' '));
  return [isGrouped ? groups.join('') : whole, ...rest].join('.');
}

/** `plural(2, 'cat')` gives `2 cats`. The count may have come through `number`. */
export function plural(count: unknown, one: string, many: string = `${one}s`): string {
  const value = typeof count === 'string' ? unformatted(count) : count;
  return isNumeric(value) ? `${count} ${Number(value) === 1 ? one : many}` : asItCame(count);
}

/** `fileSize(1536)` gives `1.5 KB`. */
export function fileSize(bytes: unknown): string {
  if (!isNumeric(bytes)) return asItCame(bytes);
  let size = Number(bytes);
  let unit = -1;
  // 1023.95 would be rounded up to 1024.
  for (; Math.abs(size) >= 1023.95 && unit < 3; unit++) size /= 1024;
  return unit < 0 ? plural(size, 'byte') : `${number(size, '0.#')} ${'KMGT'[unit]}B`;
}

export function numberRenderer(pattern?: string): (value: unknown) => string {
  return (value) => number(value, pattern);
}
