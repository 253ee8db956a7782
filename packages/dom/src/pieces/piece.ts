import { adoption } from '../nodes/adoption.ts';
import { insertNode } from '../nodes/mutation.ts';
import { owner, reportTo } from '../support/owner.ts';
import { type Origin, origins } from '../support/records.ts';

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
  parent!: Parent;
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
  repair(): void {}

  /** Ends all that it owns. It leaves the nodes where they are. */
  end(): void {}

  /** The nearest row of a list that holds it, up to its host. */
  findRow(): Piece | undefined {
    return this.parent.rowAround(this);
  }
}

/** A piece that is other pieces, side by side. */
export interface Parent extends Piece {
  children: Piece[];
  readonly host: ContentParent;
  /** Whether a key, here or further out, says that the controls in it stay the same ones. */
  readonly isKeyed: boolean;
  /** `find`, among its children. */
  findInside(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined;
  /** The node that follows it, for when none of its children has a node. */
  nodeAfter(): Node | null;
  /** The row of a list that `child` is, or is part of. */
  rowAround(child: Piece): Piece | undefined;
}

/** A parent that is the content of a node: all of it, or the part between two nodes that are not its own. */
export interface ContentParent extends Parent {
  node: Node;
  /** The parent of its children's nodes. */
  readonly container: Node;
  previous?: Node | null;
  next?: Node | null;
}

/** What lives on beside an element or in one of its places, and must end with it. */
export interface Attached<Value = unknown> {
  set(value: Value): void;
  end(): void;
}

/** What a view is lent by the code that keeps it up to date, so that it need not import that code. */
export interface Renderer {
  pieceFor(child: unknown): Piece;
  /** Takes an element's handlers, refs and binding. */
  attach(el: Element): Attached<object>;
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
  if (!adoption?.containers.has(host.container)) insertNode(host.container, leaf.node, before);
}

export function createPiece(piece: Piece, before: Node | null): void {
  try {
    if (!adoption?.create(piece as never)) piece.create(before);
  } catch (error) {
    reportTo(owner, error);
  }
}

/** `find`, for a piece that is a leaf from when it has been created. */
export function findSelf(leaf: Leaf, test: (leaf: Leaf) => unknown): Leaf | undefined {
  return leaf.node && test(leaf) ? leaf : undefined;
}

/** All the elements of a piece. */
export function elementsOf(piece: Piece): HTMLElement[] {
  const elements: HTMLElement[] = [];
  piece.find(({ node }) => node.nodeType === 1 && !elements.push(node as HTMLElement));
  return elements;
}
