// For arrays of many thousands. In V8, `map` and `filter` take 5 to 15 times as long as these loops.

/** The items at some indexes. */
export function pick<Item>(indexes: readonly number[], items: readonly Item[]): Item[] {
  const picked: Item[] = new Array(indexes.length);
  for (let at = 0; at < indexes.length; at++) picked[at] = items[indexes[at]];
  return picked;
}

/** Maps each index through `numbers`, and leaves out the indexes that map to -1. */
export function renumber(indexes: readonly number[], numbers: Int32Array): number[] {
  const kept: number[] = new Array(indexes.length);
  let count = 0;
  for (let at = 0; at < indexes.length; at++) {
    const number = numbers[indexes[at]];
    if (number >= 0) kept[count++] = number;
  }
  kept.length = count;
  return kept;
}

/** The first index from `low` to `high` that does not pass, where all those that pass come first. */
export function bisect(low: number, high: number, isBefore: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
