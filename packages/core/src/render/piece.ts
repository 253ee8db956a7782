import { insertNode } from '@quoin/dom/nodes';
import { type Origin, origins } from '@quoin/dom/support';
import type { Group } from './group.ts';

/** A piece that is one node. */
export type Leaf = Piece & { node: ChildNode };

/**
 * One child, checked and ready to be shown. Making a piece touches no DOM. It is then either created in the page, or
 * handed to the piece that already stands in its place, to update that one.
 *
 * The pieces in a page form a tree that knows every position, so none needs a marker node.
 */
export abstract class Piece implements Origin {
  // Fields are given a value from the start, so that V8 keeps them inside the object.
  parent!: Group;
  /** Its place among the children of `parent`. */
  index = 0;
  /** What tells it from its siblings. */
  declare key?: unknown;
  /** The row that it shows, if `parent` is a list. */
  declare record?: unknown;

  /** Makes its nodes, and inserts them before a node or, with `null`, at the end of the container. */
  abstract create(before: Node | null): void;

  /** Whether `next`, which is of the same class, can update it. If not, `next` replaces it. */
  fits(_next: this): boolean {
    return true;
  }

  /** Makes its nodes show what `next` describes. */
  abstract update(next: this): void;

  /** The first of its leaves, or the last, that passes. */
  abstract find(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined;

  /** Puts back text that other code has merged or replaced. */
  mend(): void {}

  /** Ends all that it owns. It leaves the nodes where they are. */
  end(): void {}

  /** The nearest row of a list that holds it, up to its host. */
  findRow(): Piece | undefined {
    return this.parent.rowAround(this);
  }
}

/** The piece of a node, unless it sits directly in its host. */
export function pieceOf(node: Node): Leaf | undefined {
  return origins.get(node) as Leaf | undefined;
}

export function claimNode(leaf: Leaf): void {
  origins.set(leaf.node, leaf);
}

export function insertLeaf(leaf: Leaf, before: Node | null): void {
  const { host } = leaf.parent;
  if (host !== leaf.parent) claimNode(leaf);
  insertNode(host.container, leaf.node, before);
}

/** `find`, for a piece that is a leaf from when it has been created. */
export function findSelf(leaf: Leaf, test: (leaf: Leaf) => unknown): Leaf | undefined {
  return leaf.node && test(leaf) ? leaf : undefined;
}
