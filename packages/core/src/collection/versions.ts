import { readerOf } from '../data/order-by.ts';
import { byCode, compareKeys, primitiveOf, type SortKey, sortKeyOf } from '../data/sort-keys.ts';

/** What a row's `version` is sorted by. It is `undefined` for a row that has none. */
export type Version = SortKey;

export type VersionOption = string | number | ((row: never) => unknown);

/** Reads a version as `orderBy` reads a value. */
export function versionReaderOf(version: VersionOption): (row: object) => Version {
  const read = typeof version === 'function' ? version : readerOf(`${version}`);
  return (row) => {
    try {
      return sortKeyOf(primitiveOf(read(row as never)));
    } catch {
      // A partial row may lack the part that holds the version.
      return undefined;
    }
  };
}

let collator: Intl.Collator | undefined;

/** Codes of one width, such as a hexadecimal counter's, go letter by letter. In other text, digits go by value. */
function compareText(a: string, b: string): number {
  if (a.length === b.length && /^\w+$/.test(a + b)) return byCode(a, b);
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
}

/** False if either has no version. */
export function isNewer(a: Version, b: Version): boolean {
  return a !== undefined && b !== undefined && compareKeys(a, b, 1, compareText) > 0;
}
