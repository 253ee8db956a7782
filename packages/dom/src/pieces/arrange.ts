// How the children of a group come, go and move.

import { moveNode, removeContent, removeNode } from '../nodes/mutation.ts';
import { owner, reportTo } from '../support/owner.ts';
import { longestRise, type Order } from './match-keys.ts';
import { createPiece, type Leaf, type Parent, type Piece } from './piece.ts';

/** The socket for `windowed`, which must hear when a row gets other nodes. `group` is the group whose children have changed. */
export let afterArrange: ((group: Parent) => void) | undefined;

export function setAfterArrange(listener: typeof afterArrange): void {
  afterArrange = listener;
}

/** Tells the children of a group where they stand. */
export function link(group: Parent, start = 0): void {
  const { children } = group;
  for (let index = start; index < children.length; index++) {
    children[index].parent = group;
    children[index].index = index;
  }
}

/** The first node of a piece that can serve as a landmark, or the last. Other code may have taken some. */
function landmarkIn(piece: Piece | undefined, container: Node, fromEnd?: boolean): ChildNode | undefined {
  const repairAndTest = (leaf: Leaf): boolean => {
    leaf.repair();
    return leaf.node.parentNode === container;
  };
  return piece?.find(repairAndTest, fromEnd)?.node;
}

/** The node before which to insert at a gap between children. The search goes both ways, as many children may be empty. */
export function anchorAt(group: Parent, gap: number): Node | null {
  const { children } = group;
  const { container } = group.host;
  for (let left = gap - 1, right = gap; left >= 0 || right < children.length; left--, right++) {
    const next = landmarkIn(children[right], container);
    if (next) return next;
    const previous = landmarkIn(children[left], container, true);
    if (previous) return previous.nextSibling;
  }
  return group.nodeAfter();
}

/** Ends and removes some of the children from `start` to `end`, and gives the node that follows that range. */
function takeOut(group: Parent, leaving: number[], start: number, end: number): Node | null {
  const { children } = group;
  const { container } = group.host;
  for (let at = 0; at < leaving.length; at++) children[leaving[at]].end();
  // Repair before anything moves, since lost text is put back by the order of the pieces.
  for (let index = start; index < end; index++) children[index].repair();
  const tail = anchorAt(group, end);
  const isEverything =
    leaving.length > 1 &&
    leaving.length === children.length &&
    !tail &&
    landmarkIn(children[0], container) === container.firstChild;
  if (isEverything) removeContent(container);
  else for (const index of leaving) children[index].find((leaf) => removeNode(leaf.node));
  return tail;
}

/** Creates the new children, and moves as few of the old as will do, ahead of `tail`. */
function putInOrder(group: Parent, { sources, start, end, mayStay = sources }: Order, tail: Node | null): void {
  const { children } = group;
  const { container } = group.host;
  const staying = longestRise(mayStay, start, end);
  let before = tail;
  let beforeIndex = -1;
  for (let index = start; index < end; index++) {
    if (staying[staying.length - 1] === index) {
      staying.pop();
      continue;
    }
    // Everything else goes in front of the next child that stays and has a node.
    for (let ahead = staying.length - 1; beforeIndex < index; ahead--) {
      const node = ahead < 0 ? tail : landmarkIn(children[staying[ahead]], container);
      if (node === undefined) continue;
      before = node;
      beforeIndex = ahead < 0 ? end : staying[ahead];
    }
    if (sources[index] < 0) createPiece(children[index], before);
    else children[index].find((leaf) => moveNode(container, leaf.node, before));
  }
}

/** Has `next` update the child at `index`, or else replace it. */
export function patch(group: Parent, index: number, next: Piece): void {
  const shown = group.children[index];
  try {
    if (shown.constructor === next.constructor && shown.fits(next)) {
      shown.update(next);
      return;
    }
    const before = takeOut(group, [index], index, index + 1);
    replaceChild(group, index, next);
    next.create(before);
    afterArrange?.(group);
  } catch (error) {
    reportTo(owner, error);
  }
}

/** Changes the tree of pieces, but not the page. */
export function replaceChild(group: Parent, index: number, next: Piece): void {
  group.children[index] = next;
  next.parent = group;
  next.index = index;
}

/** Gives a group its children in a new order. `next` may leave out the pieces that are up to date. */
export function arrange(group: Parent, order: Order, next: readonly (Piece | undefined)[]): void {
  const { sources, leaving, start, oldEnd, end } = order;
  const old = group.children;
  if (start < oldEnd || start < end) {
    const tail = takeOut(group, leaving, start, oldEnd);
    const children: Piece[] = new Array(next.length);
    for (let index = 0; index < next.length; index++) {
      children[index] = sources[index] < 0 ? (next[index] as Piece) : old[sources[index]];
    }
    group.children = children;
    link(group, start);
    putInOrder(group, order, tail);
    afterArrange?.(group);
  }
  for (let index = 0; index < next.length; index++) {
    const piece = next[index];
    if (piece && sources[index] >= 0) patch(group, index, piece);
  }
}
