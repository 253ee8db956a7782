// The order of values. It is total, so one row can be placed among the others alone.

import { toText } from '@quoin/dom/support';
import { isNumeric, readTime } from '@quoin/templates/formats';
import { readAmount } from './read-amount.ts';

/** What a value is sorted by. A missing value has `undefined`. */
export type SortKey = string | number | bigint | undefined;
export type CompareText = (a: string, b: string) => number;

/** A value as a primitive, which a later change to an object cannot alter. */
export function primitiveOf(value: unknown): SortKey {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value !== 'number' && typeof value !== 'boolean' && !(value instanceof Date))
    return value == null ? undefined : toText(value);
  return Number.isNaN(+value) ? undefined : +value;
}

/** Reads text that is a number, an amount or a time. */
export function sortKeyOf(value: SortKey): SortKey {
  if (typeof value !== 'string') return value;
  if (!isNumeric(value)) return readAmount(value) ?? readTime(value)?.[0] ?? (value || undefined);
  // A double cannot tell long ids apart.
  return value.length > 15 && !/[.e]/i.test(value) ? BigInt(value) : +value;
}

export const byCode = (a: string | number | bigint, b: typeof a): number => (a < b ? -1 : +(a > b));

/** Among text, a number stands where the digits of its whole part would: 12, 12.5, "12a", 13. */
function asText(key: string | number | bigint): string {
  return typeof key === 'string' ? key : `${BigInt(Math.floor(Math.min(Math.max(Number(key), 0), 1e200)))}`;
}

/** A `sign` of -1 descends. Missing values come last in both directions. */
export function compareKeys(a: SortKey, b: SortKey, sign: number, compareText: CompareText): number {
  if (a === b) return 0;
  if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
  const isText = typeof a === 'string';
  if (isText === (typeof b === 'string')) return sign * (isText ? compareText(a, b as string) : byCode(a, b));
  return sign * (compareText(asText(a), asText(b)) || (isText ? 1 : -1));
}
