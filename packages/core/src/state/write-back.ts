// Carries a new array of a subset's rows back to all the rows.

import { matchKeys } from '@quoin/dom/pieces';

type KeyOf = (row: unknown) => unknown;

/** All rows, and the indexes of those that a subset shows, in its order. */
export interface Selection {
  rows: readonly unknown[];
  shown: number[];
}

/** For each written row, the index of the shown row that it is or replaces, or -1. */
function findOrigins({ rows, shown }: Selection, written: readonly unknown[], keyOf: KeyOf): number[] {
  const origins = written.map(() => -1);
  let free = [...shown.keys()];
  // A key may be missing, doubled or edited, so the row itself counts before it, and the place after it.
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

/** An array that was read before the filter changed may hold rows that are hidden now. Those are not new. */
function withoutHidden({ rows, shown }: Selection, written: readonly unknown[]): unknown[] {
  const hidden = new Set(rows);
  for (const index of shown) hidden.delete(rows[index]);
  return written.filter((row) => !hidden.has(row) || Object(row) !== row);
}

/** All rows, with `next` in place of those that are shown. */
export function writeBack(selection: Selection, next: readonly unknown[], keyOf: KeyOf, isSorted: boolean): unknown[] {
  const written = withoutHidden(selection, next);
  const origins = findOrigins(selection, written, keyOf);
  // The rows that stay either keep their places, or share them out in the new order.
  const places = origins.filter((origin) => origin >= 0);
  if (!isSorted) places.sort((a, b) => a - b);
  const contents = selection.rows.map((row) => [row]);
  for (const index of selection.shown) contents[index] = [];
  const added: unknown[] = [];
  let count = 0;
  for (const [at, row] of written.entries()) {
    if (origins[at] < 0) added.push(row);
    else contents[places[count++]] = isSorted ? [row] : [...added.splice(0), row];
  }
  return [...contents, added].flat();
}
