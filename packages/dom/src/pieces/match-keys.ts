/** How a new order of keys follows from an old one. */
export interface Order {
  /** For each new key, its old index, or -1. */
  sources: number[];
  /** The old indexes of the keys that are gone. */
  leaving: number[];
  /** The keys are the same before `start`, and from `oldEnd` in the old order and `end` in the new. */
  start: number;
  oldEnd: number;
  end: number;
  /** If set, only the keys that have a source here may stay where they are. */
  mayStay?: number[];
}

/** Equal keys match in order. */
export function matchKeys(old: unknown[], keys: unknown[]): Order {
  const sources: number[] = new Array(keys.length).fill(-1);
  let start = 0;
  let oldEnd = old.length;
  let end = keys.length;
  for (; start < oldEnd && start < end && old[start] === keys[start]; start++) sources[start] = start;
  while (start < oldEnd && start < end && old[oldEnd - 1] === keys[end - 1]) sources[--end] = --oldEnd;
  const order: Order = { sources, leaving: [], start, oldEnd, end };
  if (start < oldEnd) matchMiddle(old, keys, order);
  return order;
}

function matchMiddle(old: unknown[], keys: unknown[], { sources, leaving, start, oldEnd, end }: Order): void {
  const firstWith = new Map<unknown, number>();
  const nextWithSame: number[] = new Array(oldEnd);
  const isKept = new Uint8Array(oldEnd);
  for (let index = oldEnd - 1; index >= start && start < end; index--) {
    // In a swap, most keys have not moved, and need no look-up.
    if (oldEnd === end && old[index] === keys[index]) {
      sources[index] = index;
      isKept[index] = 1;
    } else {
      nextWithSame[index] = firstWith.get(old[index]) ?? -1;
      firstWith.set(old[index], index);
    }
  }
  for (let index = start; index < end; index++) {
    const source = sources[index] < 0 ? (firstWith.get(keys[index]) ?? -1) : -1;
    if (source < 0) continue;
    sources[index] = source;
    isKept[source] = 1;
    firstWith.set(keys[index], nextWithSame[source]);
  }
  for (let index = start; index < oldEnd; index++) if (!isKept[index]) leaving.push(index);
}

/** The indexes of a longest increasing subsequence of part of `sources`, the last first. Those children stay while the rest move. */
export function longestRise(sources: number[], start: number, end: number): number[] {
  /** For each length, where the lowest-ending run of that length ends. */
  const ends: number[] = [];
  const previous: number[] = new Array(end);
  for (let index = start; index < end; index++) {
    const source = sources[index];
    if (source < 0) continue;
    let high = ends.length;
    let low = high && sources[ends[high - 1]] < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[ends[middle]] < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? ends[low - 1] : -1;
    ends[low] = index;
  }
  const run: number[] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) run.push(index);
  return run;
}
