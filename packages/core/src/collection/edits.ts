// The user's changes to one row, as values. An update sets only the parts that it has changed, whatever the row has become since.

import { partOf, withPart } from '../data/parts.ts';

export interface RowChange {
  type: 'add' | 'update' | 'remove';
  /** The fields that an update sets, or the row that is added. */
  changes: object;
  /** The row as it was shown when the change was made. */
  before?: object;
}

export const isPlain = (value: unknown): value is object => (value as object | undefined)?.constructor === Object;

export function withFields(row: object, fields: object): object {
  return Object.entries(fields).reduce((copy, [name, value]) => withPart(copy, name, value) as object, row);
}

/** The fields in which `next` differs from `row`. A getter is not data. */
function changedNames(row: object, next: object): string[] {
  return Object.keys({ ...row, ...next }).filter(
    (name) => !Object.is(partOf(row, name), partOf(next, name)) && !Object.getOwnPropertyDescriptor(next, name)?.get,
  );
}

/** Those fields with their new values, if there are any. */
export function differences(row: object, next: object): object | undefined {
  const names = changedNames(row, next);
  return names.length ? Object.fromEntries(names.map((name) => [name, partOf(next, name)])) : undefined;
}

/** Whether each name leads to the same thing in both values. In an array, only an `id` shows that. */
function haveSameParts(a: unknown, b: unknown): boolean {
  const hasSameId = (item: unknown, other: unknown): boolean => partOf(item, 'id') === partOf(other, 'id');
  if (!Array.isArray(a) || !Array.isArray(b)) return isPlain(a) && isPlain(b) && hasSameId(a, b);
  return a.length === b.length && a.every((item, index) => item?.id != null && hasSameId(item, b[index]));
}

/** `base`, with the parts in which `after` differs from `before`. */
function rebase(base: unknown, before: unknown, after: unknown): unknown {
  if (base === before || !haveSameParts(before, after) || !haveSameParts(before, base ?? {})) return after;
  return withFields(base ?? {}, rebaseFields(base, before, after, changedNames(before as object, after as object)));
}

function rebaseFields(base: unknown, before: unknown, after: unknown, names: string[]): object {
  return Object.fromEntries(
    names.map((name) => [name, rebase(partOf(base, name), partOf(before, name), partOf(after, name))]),
  );
}

/** The whole fields that an update gives `row`. */
export function fieldsFor(row: object, { before, changes }: RowChange): object {
  return rebaseFields(row, before, changes, Object.keys(changes));
}

/** The paths of the parts that an update sets. Each name is quoted, so a path starts with each path that holds it, and with no other. */
export function pathsOf(before: unknown, after: object, names: string[] = Object.keys(after)): string[] {
  return names.flatMap((name) => {
    const [old, part] = [partOf(before, name), partOf(after, name)] as object[];
    const inner = haveSameParts(old, part) ? pathsOf(old, part, changedNames(old, part)) : [''];
    return inner.map((path) => JSON.stringify(name) + path);
  });
}

/** What a change makes of a row. A row that is absent is `undefined`. */
export function applyEdit(row: object | undefined, edit: RowChange): object | undefined {
  if (edit.type === 'update') return row && withFields(row, fieldsFor(row, edit));
  return edit.type === 'add' ? edit.changes : undefined;
}
