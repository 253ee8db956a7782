import { anchorAt, arrange, link, patch } from './arrange.ts';
import { matchKeys } from './match-keys.ts';
import { type ContentParent, createPiece, type Leaf, type Parent, Piece } from './piece.ts';

const keyOf = (piece: Piece): unknown => piece.key;

export class Group extends Piece implements Parent {
  declare children: Piece[];

  constructor(children: Piece[] = []) {
    super();
    this.children = children;
  }

  get host(): ContentParent {
    return this.parent.host;
  }

  create(before: Node | null): void {
    link(this);
    for (const child of this.children) createPiece(child, before);
  }

  update(next: this): void {
    this.show(next.children);
  }

  /** Shows `next` in place of the group's children. Children are matched by key, and else by position. */
  show(next: readonly Piece[]): void {
    const { children } = this;
    if (next.length === children.length && next.every((piece, index) => piece.key === children[index].key)) {
      for (let index = 0; index < next.length; index++) patch(this, index, next[index]);
    } else arrange(this, matchKeys(children.map(keyOf), next.map(keyOf)), next);
  }

  find(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined {
    return this.findInside(test, fromEnd);
  }

  findInside(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined {
    const { children } = this;
    let leaf: Leaf | undefined;
    for (let count = 0; !leaf && count < children.length; count++) {
      leaf = children[fromEnd ? children.length - 1 - count : count].find(test, fromEnd);
    }
    return leaf;
  }

  nodeAfter(): Node | null {
    return anchorAt(this.parent, this.index + 1);
  }

  get isKeyed(): boolean {
    return !!this.parent?.isKeyed;
  }

  override repair(): void {
    for (const child of this.children) child.repair();
  }

  override end(): void {
    for (const child of this.children) child.end();
  }
}

export class Host extends Group implements ContentParent {
  node!: Node;
  declare previous?: Node | null;
  declare next?: Node | null;

  override get host(): ContentParent {
    return this;
  }

  get container(): Node {
    return this.node;
  }

  override nodeAfter(): Node | null {
    return this.next ?? null;
  }

  /** A host's text nodes are inside its own node, so a change among its siblings need not repair them. */
  override repair(): void {}
}

/** The children with which to show a piece. A plain group is unwrapped, so that one child and an array of children match by position. */
export function spread(piece: Piece): Piece[] {
  return piece.constructor === Group ? (piece as Group).children : [piece];
}
