// The `orderBy` option of a subset.

import { current, type Live, unexpected, warnOnce } from '@quoin/dom/support';
import { nearestName, perLocale } from '@quoin/templates/formats';
import { property } from '@quoin/templates/runtime';
import { type CompareText, primitiveOf, type SortKey } from './sort-keys.ts';

type FieldOf<Row> = Row extends object ? keyof Row & string : never;

/** A field's name or a dotted path. Any text is taken, as that of a signal is seldom typed more closely. */
type Path<Row> = FieldOf<Row> | (string & {});

type OrderEntry<Row> =
  Path<Row> | `-${FieldOf<Row>}` | { by: Path<Row> | ((row: Row) => unknown); desc?: boolean } | null | undefined;

export type OrderBy<Row> = Live<OrderEntry<Row> | readonly OrderEntry<Row>[]>;

/** No value has this type. Its `Text` shows in a type error, as advice. */
export interface Hint<Text extends string> {
  hint: never & Text;
}

export interface Column {
  /** -1 descends. */
  sign: number;
  read(row: unknown): SortKey;
}

export interface SortOrder {
  columns: Column[];
  compareText: CompareText;
}

const collatorFor = /* @__PURE__ */ perLocale((locale) => new Intl.Collator(locale, { numeric: true }));

/** The entries that `orderBy` has now. */
export function orderEntriesIn(orderBy: unknown): unknown[] {
  if (DEV && typeof orderBy === 'function' && orderBy.length)
    warnOnce('A function as orderBy gets no row. To sort by a function of the row, write orderBy: { by: (row) => … }');
  return [current(orderBy)].flat().filter((each) => each || each === 0);
}

function warnOfUnknown(name: string, rows: readonly unknown[]): void {
  const [first] = name.split('.');
  if (!rows.length || rows.some((row) => name in Object(current(row)) || first in Object(current(row)))) return;
  const nearest = nearestName(first, Object.keys(Object(current(rows[0]))));
  warnOnce(`No row has the field "${name}" that orderBy names${nearest ? `; the nearest is "${nearest}"` : ''}`);
}

/** A field whose very name has the dots wins over the path. */
export function readerOf(name: string): (row: unknown) => unknown {
  const path = name.split('.');
  return (row) => (path.length > 1 && !(name in Object(row)) ? path.reduce(property, row) : property(row, name));
}

/** Reads `orderBy` and the locale. The rows are only for a warning. */
export function orderOf(orderBy: unknown, rows: readonly unknown[]): SortOrder {
  const columns = orderEntriesIn(orderBy).map((entry): Column => {
    const { by, desc } =
      typeof entry === 'string' ? { by: entry.replace(/^-/, ''), desc: entry[0] === '-' } : Object(entry);
    const read = typeof by === 'string' ? readerOf(by) : by;
    if (typeof read !== 'function') throw unexpected('the name of a field for orderBy, or { by }', entry);
    if (DEV && typeof by === 'string') warnOfUnknown(by, rows);
    return { sign: desc ? -1 : 1, read: (row) => primitiveOf(read(current(row))) };
  });
  return { columns, compareText: (columns[0] && collatorFor('').compare) as CompareText };
}
