import { adoption } from '../nodes/adoption.ts';
import { insertNode } from '../nodes/mutation.ts';
import { owner, reportTo } from '../support/owner.ts';

/** A piece that is one node. */
export type Leaf = Piece & { node: ChildNode };

/**
 * One child, checked and ready to be shown. Making a piece touches no DOM. A piece is then either created in the page, or
 * handed to the piece that already stands in its place, as an update.
 *
 * The pieces in a page form a tree that knows every position, so none needs a marker node.
 */
export abstract class Piece {
  // Fields are given a value from the start, so that V8 keeps them inside the object.
  parent!: Parent;
  /** The piece's place among the children of `parent`. */
  index = 0;
  /** Tells the piece from its siblings. */
  declare key?: unknown;
  /** The data that the piece shows, if its parent has given it any. */
  declare record?: unknown;

  /** Makes the piece's nodes, and inserts them before a node or, with `null`, at the end of the container. */
  abstract create(before: Node | null): void;

  /** Whether `next`, which is of the same class, can update this piece. If not, `next` replaces this piece. */
  fits(_next: this): boolean {
    return true;
  }

  /** Makes the piece's nodes show what `next` describes. */
  abstract update(next: this): void;

  /** The first of the piece's leaves that passes `test` or, with `fromEnd`, the last. */
  abstract find(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined;

  /** Puts back text that other code has merged or replaced. */
  repair(): void {}

  /** Ends all that the piece owns, and leaves the nodes where they are. */
  end(): void {}
}

/** A piece that is other pieces, side by side. */
export interface Parent extends Piece {
  children: Piece[];
  readonly host: ContentParent;
  /** Whether this group or an ancestor has a key, in which case its controls keep their nodes when their names change. */
  readonly isKeyed: boolean;
  /** As `find`, but searches the children even if the group is itself a leaf. */
  findInside(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined;
  /** The node that follows the group. Used when none of the children has a node. */
  nodeAfter(): Node | null;
}

/** A parent that is the content of a node: the whole content, or the part between the nodes `previous` and `next`. */
export interface ContentParent extends Parent {
  node: Node;
  /** The node that holds the nodes of the children. */
  readonly container: Node;
  previous?: Node | null;
  next?: Node | null;
}

/** Something that a slot has attached to an element, such as handlers, and that must end with the element. */
export interface Attached<Value = unknown> {
  set(value: Value): void;
  end(): void;
}

/** The live renderer's functions. They are passed to a view, so that the view's package need not import the renderer. */
export interface Renderer {
  pieceFor(child: unknown): Piece;
  /** Takes an element's handlers, refs and binding. */
  attach(el: Element): Attached<object>;
}

const leaves = new WeakMap<Node, Leaf>();

/** The piece that shows a node. A piece that is a direct child of its host is not recorded. */
export function pieceOf(node: Node): Leaf | undefined {
  return leaves.get(node);
}

export function claimNode(leaf: Leaf): void {
  leaves.set(leaf.node, leaf);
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

/** `find`, for a piece that is one node, and that has no node until it is created. */
export function findSelf(leaf: Leaf, test: (leaf: Leaf) => unknown): Leaf | undefined {
  return leaf.node && test(leaf) ? leaf : undefined;
}

/** All the elements of a piece. */
export function elementsOf(piece: Piece): HTMLElement[] {
  const elements: HTMLElement[] = [];
  piece.find(({ node }) => node.nodeType === 1 && !elements.push(node as HTMLElement));
  return elements;
}
