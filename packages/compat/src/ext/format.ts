import { attributeMarkup, checkAttributeName } from '@quoin/dom/rules';
import { cached, toText } from '@quoin/dom/support';
import { Format } from '@quoin/templates';
import {
  asItCame,
  type DayOrder,
  isNumeric,
  moneyPattern,
  numberFormatter,
  printMoment,
  readDate,
  withCurrency,
} from '@quoin/templates/formats';

/** Digits that can be read only one way round are read that way, whatever their marks. */
const byPossibility: DayOrder = (first, second) =>
  first > 12 ? [second, first] : second > 12 || first === second ? [first, second] : undefined;

type Shared = Pick<
  typeof Format,
  | 'capitalize'
  | 'ellipsis'
  | 'fileSize'
  | 'leftPad'
  | 'lowercase'
  | 'nl2br'
  | 'plural'
  | 'round'
  | 'stripScripts'
  | 'stripTags'
  | 'substr'
  | 'trim'
  | 'uppercase'
>;

export interface ExtFormats extends Shared, Pick<typeof Format, 'currency' | 'usMoney' | 'date' | 'dateRenderer'> {
  thousandSeparator: string;
  decimalSeparator: string;
  currencySign: string;
  currencyPrecision: number;
  currencyAtEnd: boolean;
  number(value: unknown, pattern?: string): unknown;
  numberRenderer(pattern?: string): (value: unknown) => unknown;
  undef(value: unknown): unknown;
  defaultValue(value: unknown, fallback?: unknown): unknown;
  htmlEncode(value: unknown): unknown;
  htmlDecode(value: unknown): unknown;
  math(value: unknown, expression: string): number;
  percent(value: unknown, pattern?: string): string;
  hex(value: unknown, digits?: number): string;
  or(value: unknown, other?: unknown): unknown;
  pick(value: unknown, ...choices: unknown[]): unknown;
  word(text: unknown, index?: number, separator?: string | RegExp): string;
  call(): never;
  format(text: string, ...values: unknown[]): string;
  escapeRegex(text: string): string;
  parseBox(box?: string | number): Record<'top' | 'right' | 'bottom' | 'left', number>;
  attributes(attributes: object): string;
  [name: string]: unknown;
}

const formatterOf = cached((key: string) => {
  const [pattern, ...marks] = JSON.parse(key);
  return numberFormatter('en-US', pattern, marks);
});

/** `value`, followed by operators and numbers, with the usual precedence. */
function math(value: unknown, expression: string): number {
  const step = /\s*([-+*/%])\s*(-?(?:\d+(?:\.\d+)?|\.\d+))\s*/gy;
  if (expression.replace(step, '')) {
    throw new SyntaxError(
      `math takes only operators and numbers, not "${expression}": use a renderer, as in {field:this.fn}`,
    );
  }
  let sum = 0;
  let term = Number(value);
  for (const [, operator, operand] of expression.matchAll(step)) {
    if (operator === '*') term *= +operand;
    else if (operator === '/') term /= +operand;
    else if (operator === '%') term %= +operand;
    else [sum, term] = [sum + term, operator === '+' ? +operand : -operand];
  }
  return sum + term;
}

const { ellipsis, fileSize, leftPad, nl2br, plural, round } = Format;
const { stripScripts, stripTags, substr, trim, htmlEncode, htmlDecode } = Format;

// Ext's formats do not follow Quoin's locale.
const lowercase = (value: unknown): string => toText(value).toLowerCase();
const uppercase = (value: unknown): string => toText(value).toUpperCase();
const capitalize = (value: unknown): string => toText(value).replace(/^./u, uppercase);

/** Ext's formats. It has settings of its own, and keeps `null` where Ext does. */
export const ExtFormat: ExtFormats = {
  thousandSeparator: ',',
  decimalSeparator: '.',
  currencySign: '$',
  currencyPrecision: 2,
  currencyAtEnd: false,
  capitalize,
  ellipsis,
  fileSize,
  leftPad,
  lowercase,
  nl2br,
  plural,
  round,
  stripScripts,
  stripTags,
  substr,
  trim,
  uppercase,
  math,
  number(value, pattern) {
    if (!pattern) return value;
    const key = JSON.stringify([pattern, ExtFormat.thousandSeparator, ExtFormat.decimalSeparator]);
    return isNumeric(value) ? formatterOf(key)(value) : '';
  },
  currency(value, sign, decimals, atEnd) {
    if (!isNumeric(value)) return asItCame(value);
    const amount = ExtFormat.number(value, moneyPattern(decimals ?? ExtFormat.currencyPrecision)) as string;
    return withCurrency(amount, sign ?? ExtFormat.currencySign, atEnd ?? ExtFormat.currencyAtEnd);
  },
  usMoney: (value) => ExtFormat.currency(value, '$', 2, false),
  // Ext takes whatever the browser can parse, so 03/04/2026 is in March.
  date(value, pattern) {
    if (!value) return '';
    const moment = readDate(value, byPossibility) ?? readDate(new Date(value as string));
    return moment ? printMoment(moment, pattern) : asItCame(value);
  },
  dateRenderer: (pattern) => (value) => ExtFormat.date(value, pattern),
  numberRenderer: (pattern) => (value) => ExtFormat.number(value, pattern),
  undef: (value) => (value === undefined ? '' : value),
  defaultValue: (value, fallback) => (value === undefined || value === '' ? fallback : value),
  htmlEncode: (value) => value && htmlEncode(value),
  htmlDecode: (value) => value && htmlDecode(value),
  // Multiplying in binary would take 0.285 to 28.499….
  percent: (value, pattern) =>
    isNumeric(value) ? `${ExtFormat.number(+(Number(value) * 100).toPrecision(15), pattern || '0')}%` : '',
  hex(value, digits = 0) {
    if (!isNumeric(value)) return '';
    const whole = Math.trunc(Number(value));
    const text = Math.abs(whole).toString(16).padStart(Math.abs(digits), '0');
    return (whole < 0 ? '-' : '') + (digits < 0 ? text.slice(digits) : text);
  },
  or: (value, other) => value || other,
  pick: (value, ...choices) => choices[typeof value === 'number' ? value : value ? 1 : 0],
  word: (text, index = 0, separator = /\W+/) => toText(text).trim().split(separator)[index] ?? '',
  call() {
    throw new Error('Format.call is not supported: put the function on the template, and write {field:this.fn}');
  },
  format: (text, ...values) => text.replace(/\{(\d+)\}/g, (_, index) => toText(values[index])),
  escapeRegex: (text) => text.replace(/[-.*+?^${}()|[\]/\\]/g, '\\$&'),
  parseBox(box = 0) {
    const sizes = `${box}`
      .trim()
      .split(/\s+/)
      .map((size) => Number.parseInt(size, 10) || 0);
    const [top, right = top, bottom = top, left = right] = sizes;
    return { top, right, bottom, left };
  },
  attributes: (attributes) =>
    Object.entries(attributes)
      .map(([name, value]) => {
        checkAttributeName(name);
        return attributeMarkup(name, value);
      })
      .join('')
      .trim(),
};
