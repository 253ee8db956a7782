// Finds the rows that a window has rendered in a new array.

type KeyOf = (record: unknown) => unknown;

/**
 * Where some rows have gone: for each key, its new position, or -1. `positions` are where the rows were.
 * Returns nothing if the rows have changed order among themselves.
 */
export function findNewPositions(
  keys: unknown[],
  positions: number[],
  records: readonly unknown[],
  keyOf: KeyOf,
): number[] | undefined {
  if (positions.every((position, index) => position < records.length && keyOf(records[position]) === keys[index]))
    return positions;
  const indexes = new Map(keys.map((key, index) => [key, index]));
  const found = keys.map(() => -1);
  let last = -1;
  for (let position = 0; position < records.length; position++) {
    const index = indexes.get(keyOf(records[position]));
    if (index === undefined) continue;
    if (index <= last) return undefined;
    found[(last = index)] = position;
  }
  return found;
}

/** The positions from `start` to `end` that have one of these keys. The range may reach beyond the records. */
export function findInRange(
  keys: Set<unknown>,
  start: number,
  end: number,
  records: readonly unknown[],
  keyOf: KeyOf,
): number[] {
  const found: number[] = [];
  for (let position = Math.max(start, 0); position < Math.min(end, records.length); position++) {
    if (keys.has(keyOf(records[position]))) found.push(position);
  }
  return found;
}
