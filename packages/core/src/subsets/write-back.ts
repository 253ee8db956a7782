// Carries a new array of a subset's rows back to all the rows.

import { matchKeys } from '@quoin/dom/pieces';
import { keyOfRow } from '../data/row-key.ts';
import { isSorted, type RowSource } from '../data/row-source.ts';
import { indexesInRoot } from '../data/rows.ts';

type KeyOf = (row: unknown) => unknown;

/** All rows, and the indexes of those that a subset shows, in its order. */
interface Picked {
  rows: readonly unknown[];
  shown: number[];
}

/** For each written row, the index of the shown row that is the same record or is replaced; -1 for a new row. */
function findOrigins({ rows, shown }: Picked, written: readonly unknown[], keyOf: KeyOf): number[] {
  const origins = written.map(() => -1);
  let free = [...shown.keys()];
  // A key may be missing, doubled or edited. So rows are matched by identity first, then by key, and last by position.
  for (const identify of [(row: unknown) => row, keyOf, (_: unknown, place: number) => place]) {
    const left = [...origins.keys()].filter((place) => origins[place] < 0);
    const { sources, leaving } = matchKeys(
      free.map((place) => identify(rows[shown[place]], place)),
      left.map((place) => identify(written[place], place)),
    );
    for (const [at, source] of sources.entries()) if (source >= 0) origins[left[at]] = shown[free[source]];
    free = leaving.map((at) => free[at]);
  }
  return origins;
}

/** All rows of the root, with `next` in place of those that `source` shows. */
export function writeBack(source: RowSource, next: readonly unknown[]): unknown[] {
  const version = source.read();
  const picked = { rows: version.root.toArray(), shown: indexesInRoot(version) };
  const { rows, shown } = picked;
  const keepsPlaces = isSorted(source);
  const isShown = new Uint8Array(rows.length);
  for (const index of shown) isShown[index] = 1;
  // An array that was read before the filter changed may hold rows that are hidden now. Those are not new.
  const hidden = new Set(rows.filter((row, index) => !isShown[index] && Object(row) === row));
  const written = next.filter((row) => !hidden.has(row));
  const origins = findOrigins(picked, written, (row) => keyOfRow(source.key, row));
  const successors = new Int32Array(rows.length).fill(-1);
  origins.forEach((origin, at) => {
    if (origin >= 0) successors[origin] = at;
  });

  const result: unknown[] = [];
  let at = 0;
  for (let index = 0; index < rows.length; index++) {
    if (!isShown[index]) result.push(rows[index]);
    else if (successors[index] < 0) continue;
    else if (keepsPlaces) result.push(written[successors[index]]);
    else {
      // The rows that stay fill the old places in their new order, and each is preceded by the new rows that were written before it.
      do result.push(written[at]);
      while (origins[at++] < 0);
    }
  }
  return result.concat(written.filter((_, place) => place >= at && origins[place] < 0));
}
