import { View } from '@quoin/dom/internal';
import type { Group, Host } from './group.ts';

/** A child that has been checked, and is ready to be shown. */
export interface Plan {
  Piece: new (parent: Group) => Piece;
  /** A piece of the same class and shape is updated in place; any other is replaced. */
  shape?: unknown;
  key?: unknown;
  value: unknown;
}

/** A view that is shown by a piece of its own kind under `mount`. */
export abstract class LiveView extends View {
  abstract plan(): Plan;
}

/** What one child has become in the page. Pieces form a tree that knows every position, so none needs a marker. */
export abstract class Piece {
  declare parent: Group;
  /** Its place among the children of `parent`. */
  declare index: number;
  declare shape: unknown;
  declare key: unknown;
  /** The row that it shows, if `parent` is a list. */
  declare record: unknown;

  constructor(parent: Group) {
    this.parent = parent;
    this.index = 0;
    this.shape = this.key = this.record = undefined;
  }

  /** Shows the value of a plan. `before` is given the first time, when the nodes have yet to be inserted. */
  abstract update(value: unknown, before?: Node | null): void;

  /** Whether a plan of its own class and shape is also for the same thing. */
  isSame(_value: unknown): boolean {
    return true;
  }

  /** Whether it has a key that says that the controls in it stay the same ones. */
  get vouches(): boolean {
    return false;
  }

  protected isVouchedFor(): boolean {
    for (let piece: Piece | undefined = this; piece; piece = piece.parent ?? (piece as Host).owner) {
      if (piece.vouches) return true;
    }
    return false;
  }

  /** The first of its leaves, or the last, that passes. */
  abstract find(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined;

  /** Ends all that it owns. It leaves the nodes where they are. */
  end(): void {}
}

const PIECE = Symbol();
type Marked = Node & { [PIECE]?: Leaf };

/** The piece of a node, unless it sits directly in the content of an element. */
export function pieceOf(node: Node): Leaf | undefined {
  return (node as Marked)[PIECE];
}

/** A piece that is one node. */
export abstract class Leaf extends Piece {
  declare node: ChildNode;

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return test(this) ? this : undefined;
  }

  /** Whether the node is still where it was put. Other code may have taken it. */
  isInPlace(): boolean {
    return this.node.parentNode === this.parent.host.node;
  }

  protected mark(): void {
    (this.node as Marked)[PIECE] = this;
  }

  protected insert(before: Node | null): void {
    const { host } = this.parent;
    if (host !== this.parent) this.mark();
    host.node.insertBefore(this.node, before);
  }
}
