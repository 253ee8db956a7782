import { current, toText, unexpected, warnOnce } from '@quoin/dom/support';
import { nearestName, perLocale } from '@quoin/templates/formats';
import { property } from '@quoin/templates/runtime';

/** What a value is sorted by. */
type SortKey = string | number | bigint | undefined;
type CompareText = (a: string, b: string) => number;

const collatorFor = /* @__PURE__ */ perLocale((locale) => new Intl.Collator(locale, { numeric: true }));

/** The fields that a value of `orderBy` names. */
export function fieldsIn(orderBy: unknown): string[] {
  const fields = [current(orderBy)].flat().filter((each) => each || each === 0);
  for (const each of fields) if (typeof each !== 'string') throw unexpected('the name of a field for orderBy', each);
  return fields as string[];
}

function sortKeyOf(value: unknown): SortKey {
  if (typeof value === 'string' || typeof value === 'bigint') return value;
  if (typeof value !== 'number' && typeof value !== 'boolean' && !(value instanceof Date))
    return value == null ? undefined : toText(value);
  return Number.isNaN(+value) ? undefined : +value;
}

function warnOfUnknown(name: string, rows: readonly unknown[]): void {
  if (!rows.length || rows.some((row) => name in Object(current(row)))) return;
  const nearest = nearestName(name, Object.keys(Object(current(rows[0]))));
  warnOnce(`No row has the field "${name}" that orderBy names${nearest ? `; the nearest is "${nearest}"` : ''}`);
}

const byCode = (a: string | number | bigint, b: typeof a): number => (a < b ? -1 : +(a > b));

/** The indexes of rows, in the order of some fields. `guess` may be all those indexes in nearly that order, which saves time. */
export function sortRows(rows: readonly unknown[], fields: string[], guess?: number[]): number[] {
  if (!fields.length) return [...rows.keys()];
  const columns = fields.map((field) => {
    const name = field.replace(/^-/, '');
    if (DEV) warnOfUnknown(name, rows);
    return { sign: name === field ? 1 : -1, keys: rows.map((row) => sortKeyOf(property(current(row), name))) };
  });
  const comparing = (compareText: CompareText) => (first: number, second: number) => {
    for (const { sign, keys } of columns) {
      const a = keys[first];
      const b = keys[second];
      if (a === b) continue;
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
      const isText = typeof a === 'string';
      // Numbers come before text.
      const order =
        isText !== (typeof b === 'string') ? +isText || -1 : isText ? compareText(a, b as string) : byCode(a, b);
      if (order) return sign * order;
    }
    return first - second;
  };
  // A collator is slow. The order of character codes is nearly its own, which leaves it little to do.
  return (guess ?? [...rows.keys()].sort(comparing(byCode))).toSorted(comparing(collatorFor('').compare));
}
