// Numbers as people and spreadsheets write them, for a sort.

import { perLocale } from '@quoin/templates/formats';

/** Signs and a currency, the digits with their marks, and a currency or a percent sign. */
const AMOUNT = /^(\(?[-+−]?)\s?([A-Z]{0,2}\p{Sc})?\s?([-+−(]?)([\d.,'’\s]{1,40}?)\s?([\p{Sc}%])?\)?$/u;
/** India sets off two digits at a time, before the last three. */
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([,'’\s]\d{2,3})*[,'’\s]\d{3})(\.\d+)?$/;
const WITH_COMMA = /^(\d+|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?$/;

const hasDecimalComma = /* @__PURE__ */ perLocale((locale) => (0.5).toLocaleString(locale).includes(','));

/** The value of text such as `-1,234.50`, `$3.25`, `−3` or `1.234,5 €`. The locale settles what `1,234` is. */
export function readAmount(text: string): number | undefined {
  const [, signBefore, unitBefore, signAfter, digits, unitAfter] = AMOUNT.exec(text.trim()) ?? [];
  if (!digits || !/\d$/.test(digits)) return undefined;
  const sign = signBefore + signAfter;
  const hasUnit = unitBefore || unitAfter;
  // (1) is a label, and not a debt.
  if (sign.includes('(') && !hasUnit && /^\d+$/.test(digits)) return undefined;
  const fitsPoint = WITH_POINT.test(digits);
  // Dots alone make a version or an address.
  const fitsComma = WITH_COMMA.test(digits) && (hasUnit || digits.includes(','));
  if (!fitsPoint && !fitsComma) return undefined;
  const hasComma = fitsComma && (!fitsPoint || hasDecimalComma(''));
  const value = +digits.replace(hasComma ? /[^\d,]/g : /[^\d.]/g, '').replace(',', '.');
  return /[-−(]/.test(sign) ? -value : value;
}
