import type { Piece } from './piece.ts';

export interface Matches {
  /** For each key from `start` to `end`, the index of the old piece that has it, or -1. */
  sources: number[];
  leaving: Piece[];
}

/** Matches the old pieces from `start` to `oldEnd` with the keys from `start` to `end`. Equal keys match in order. */
export function matchKeys(old: Piece[], keys: unknown[], start: number, oldEnd: number, end: number): Matches {
  const sources: number[] = new Array(end - start).fill(-1);
  if (start === oldEnd || start === end) return { sources, leaving: old.slice(start, oldEnd) };
  const firstWith = new Map<unknown, number>();
  const nextWithSame: number[] = new Array(oldEnd - start);
  for (let index = oldEnd - 1; index >= start; index--) {
    const { key } = old[index];
    // In a swap, most keys have not moved, and need no look-up.
    if (oldEnd === end && key === keys[index]) sources[index - start] = index;
    else {
      nextWithSame[index - start] = firstWith.get(key) ?? -1;
      firstWith.set(key, index);
    }
  }
  for (let index = start; index < end; index++) {
    const source = sources[index - start] < 0 ? (firstWith.get(keys[index]) ?? -1) : -1;
    if (source < 0) continue;
    sources[index - start] = source;
    firstWith.set(keys[index], nextWithSame[source - start]);
  }
  const leaving: Piece[] = [];
  for (const first of firstWith.values()) {
    for (let index = first; index >= 0; index = nextWithSame[index - start]) leaving.push(old[index]);
  }
  return { sources, leaving: leaving.reverse() };
}

/** The places of a longest rising run in `sources`, the last first. Those pieces can stay while the rest move. */
export function longestRise(sources: number[]): number[] {
  /** For each length, where the lowest-ending run of that length ends. */
  const ends: number[] = [];
  const previous: number[] = new Array(sources.length);
  sources.forEach((source, index) => {
    if (source < 0) return;
    let high = ends.length;
    let low = high && sources[ends[high - 1]] < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[ends[middle]] < source) low = middle + 1;
      else high = middle;
    }
    previous[index] = low ? ends[low - 1] : -1;
    ends[low] = index;
  });
  const run: number[] = [];
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) run.push(index);
  return run;
}
