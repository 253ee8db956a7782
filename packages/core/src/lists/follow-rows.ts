/**
 * Where some rows have gone in new data: for each key, its position, or -1. `positions` are where they were.
 * Gives nothing if they have changed order among themselves.
 */
export function followRows(
  keys: unknown[],
  positions: number[],
  records: readonly unknown[],
  keyOf: (record: unknown) => unknown,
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
