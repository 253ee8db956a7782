import type { Leaf, Piece } from '../render/piece.ts';

const isElement = (leaf: Leaf): boolean => leaf.node.nodeType === 1;

/** The first element of a piece, or the last. */
export function elementOf(piece: Piece | undefined, fromEnd?: boolean): HTMLElement | undefined {
  return piece?.find(isElement, fromEnd)?.node as HTMLElement | undefined;
}

/** The box around a row's elements, in the viewport. */
export function boxOf(piece: Piece | undefined): DOMRect | undefined {
  const first = elementOf(piece);
  const last = elementOf(piece, true);
  const box = first?.getBoundingClientRect();
  if (!box || !last || last === first) return box;
  const { right, bottom } = last.getBoundingClientRect();
  return new DOMRect(box.left, box.top, Math.max(right, box.right) - box.left, Math.max(bottom, box.bottom) - box.top);
}
