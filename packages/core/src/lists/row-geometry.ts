import type { Leaf, Piece } from '@quoin/dom/pieces';
import { restingBox } from '../motion/shift.ts';

const isElement = (leaf: Leaf): boolean => leaf.node.nodeType === 1;

/** The first element of a piece, or the last. */
export function elementOf(piece: Piece | undefined, fromEnd?: boolean): HTMLElement | undefined {
  return piece?.find(isElement, fromEnd)?.node as HTMLElement | undefined;
}

/** The box around a row's elements, in the viewport, as if none were sliding. */
export function boxOf(piece: Piece | undefined): DOMRect | undefined {
  const first = elementOf(piece);
  const last = elementOf(piece, true);
  const box = first && restingBox(first);
  if (!box || !last || last === first) return box;
  return boxAround(box, restingBox(last));
}

/** An empty box, as a hidden element has, adds nothing. */
function boxAround(a: DOMRect, b: DOMRect): DOMRect {
  if (!(a.width || a.height) || !(b.width || b.height)) return a.width || a.height ? a : b;
  const [left, top] = [Math.min(a.left, b.left), Math.min(a.top, b.top)];
  return new DOMRect(left, top, Math.max(a.right, b.right) - left, Math.max(a.bottom, b.bottom) - top);
}
