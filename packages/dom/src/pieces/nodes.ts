import { autofocus } from '../controls/autofocus.ts';
import { parseHtml } from '../nodes/parse-html.ts';
import { anchorAt } from './arrange.ts';
import { Group } from './group.ts';
import { claimNode, findSelf, insertLeaf, type Leaf, Piece, pieceOf } from './piece.ts';
import { TextPiece } from './text.ts';

/** A node that the author supplied, which is its own key. If the node is shown in another place, this piece gives the node up. */
export class NodePiece extends Piece {
  declare readonly node: ChildNode;

  constructor(node: ChildNode) {
    super();
    this.key = this.node = node;
  }

  create(before: Node | null): void {
    claimNode(this);
    insertLeaf(this, before);
  }

  override fits(next: this): boolean {
    return next.node === this.node;
  }

  update(): void {
    if (pieceOf(this.node) !== this) this.create(anchorAt(this.parent, this.index + 1));
  }

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return pieceOf(this.node) === this ? findSelf(this, test) : undefined;
  }
}

/** Trusted markup. It is parsed again only when it changes. */
export class MarkupPiece extends Group {
  declare readonly markup: string;

  constructor(markup: string) {
    super();
    this.markup = markup;
  }

  override create(before: Node | null): void {
    const nodes = parseHtml(this.markup, this.host.container);
    if (!WITHOUT_CONTROLS) nodes.querySelectorAll('[autofocus]').forEach(autofocus);
    this.children = Array.from(nodes.childNodes, (node) =>
      node.nodeType === 3 ? new TextPiece(node.nodeValue ?? '') : new NodePiece(node),
    );
    super.create(before);
  }

  override fits(next: this): boolean {
    return next.markup === this.markup;
  }

  override update(): void {}
}
