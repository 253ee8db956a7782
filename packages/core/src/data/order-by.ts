// The `orderBy` option of a subset.

import { current, type Live, unexpected, warnOnce } from '@quoin/dom/support';
import { nearestName, perLocale } from '@quoin/templates/formats';
import { property } from '@quoin/templates/runtime';
import type { Rows } from './rows.ts';
import { primitiveOf } from './sort-keys.ts';
import { type Column, SortOrder } from './sort-rows.ts';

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

const collatorFor = /* @__PURE__ */ perLocale((locale) => new Intl.Collator(locale, { numeric: true }));

function warnOfUnknown(name: string, rows: Rows): void {
  const [first] = name.split('.');
  const hasField = (row: unknown): boolean => name in Object(current(row)) || first in Object(current(row));
  // The first row mostly settles it, which saves a collection from making an array.
  if (!rows.length || hasField(rows.at(0)) || rows.toArray().some(hasField)) return;
  const nearest = nearestName(first, Object.keys(Object(current(rows.at(0)))));
  warnOnce(`No row has the field "${name}" that orderBy names${nearest ? `; the nearest is "${nearest}"` : ''}`);
}

/** A field whose very name has the dots wins over the path. */
export function readerOf(name: string): (row: unknown) => unknown {
  const path = name.split('.');
  return (row) => (path.length > 1 && !(name in Object(row)) ? path.reduce(property, row) : property(row, name));
}

function columnOf(entry: unknown): Column {
  const { by, desc } =
    typeof entry === 'string' ? { by: entry.replace(/^-/, ''), desc: entry[0] === '-' } : Object(entry);
  const read = typeof by === 'string' ? readerOf(by) : by;
  if (typeof read !== 'function') throw unexpected('the name of a field for orderBy, or { by }', entry);
  const column: Column = { sign: desc ? -1 : 1, read: (row) => primitiveOf(read(current(row))) };
  if (DEV && typeof by === 'string') column.check = (rows) => warnOfUnknown(by, rows);
  return column;
}

/** Reads `orderBy` and the locale. It gives nothing while there is nothing to sort by. */
export function orderOf(orderBy: unknown): SortOrder | undefined {
  if (DEV && typeof orderBy === 'function' && orderBy.length)
    warnOnce('A function as orderBy gets no row. To sort by a function of the row, write orderBy: { by: (row) => … }');
  const entries = [current(orderBy)].flat().filter((each) => each || each === 0);
  return entries.length ? new SortOrder(entries.map(columnOf), collatorFor('').compare) : undefined;
}
