// The user's changes to one row, as values.

import { partOf, withPart } from '@quoin/dom/addresses';

export interface RowChange {
  type: 'add' | 'update' | 'remove';
  /** The fields that an update sets, or the row that is added. */
  changes: object;
}

/** What an edit makes of a row. A row that is absent is `undefined`. */
export function applyEdit(row: unknown, { type, changes }: RowChange): unknown {
  if (type === 'remove') return undefined;
  if (!row) return type === 'add' ? changes : undefined;
  return Object.entries(changes).reduce<unknown>((copy, [name, value]) => withPart(copy, name, value), row);
}

/** The fields in which `next` differs from `row`, if there are any. A getter is not data. */
export function differences(row: object, next: object): object | undefined {
  const names = Object.keys({ ...row, ...next }).filter(
    (name) => !Object.is(partOf(row, name), partOf(next, name)) && !Object.getOwnPropertyDescriptor(next, name)?.get,
  );
  return names.length ? Object.fromEntries(names.map((name) => [name, partOf(next, name)])) : undefined;
}
