// What the new positions of a window's rendered rows say about the view.

import { longestRise } from '@quoin/dom/pieces';

/**
 * Given the new positions of rows that stood side by side, the indexes of the rows that the view may stay with. If more than a quarter
 * have changed their order, the rows were reordered, and there are none.
 */
export function anchorCandidates(positions: number[]): number[] {
  const staying = longestRise(positions, 0, positions.length).reverse();
  const movedCount = positions.filter((position) => position >= 0).length - staying.length;
  return movedCount < staying.length && movedCount <= Math.ceil(staying.length / 3) ? staying : [];
}

/**
 * How far the rendered rows from `start` to `end` have all moved among `count`, if they are still side by side, and any that is
 * rendered apart is still on its side of them.
 */
export function commonShift(
  before: readonly number[],
  found: readonly number[],
  start: number,
  end: number,
  count: number,
): number | undefined {
  const shift = found[before.indexOf(start)] - start;
  const sideOf = (position: number): number => (position < start ? -1 : +(position >= end));
  const isKept = (position: number, index: number): boolean => {
    const now = found[index];
    return (
      position < 0 ||
      (sideOf(position) ? now >= 0 && sideOf(now - shift) === sideOf(position) : now === position + shift)
    );
  };
  // At either end of the list, a spacer must come or go.
  const isAtEdge = !(Math.min(start, start + shift) > 0 && Math.max(end, end + shift) < count);
  return count && (shift === 0 || !isAtEdge) && before.every(isKept) ? shift : undefined;
}
