import { insertNode, removeNode } from '../nodes/mutation.ts';
import { type ContentParent, findSelf, insertLeaf, type Leaf, Piece } from './piece.ts';

/** A text node. It is never empty, so `normalize()` has no cause to drop it. */
export class TextPiece extends Piece {
  node!: Text;
  declare text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }

  create(before: Node | null): void {
    this.node ??= document.createTextNode(this.text);
    insertLeaf(this, before);
  }

  update({ text }: this): void {
    if (text === this.text) return;
    this.repair();
    this.node.data = this.text = text;
  }

  find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return findSelf(this, test);
  }

  override repair(): void {
    if (!this.node) return;
    const { host } = this.parent;
    if (this.node.parentNode !== host.container || this.node.data !== this.text) restoreText(host);
  }
}

/** Undoes what `normalize()` or a page translator did to the text nodes of a host. */
function restoreText(host: ContentParent): void {
  const { container } = host;
  const leaves: Leaf[] = [];
  host.findInside((leaf) => !leaves.push(leaf));
  const known = new Set([host.next, ...leaves.map((leaf) => leaf.node)]);
  let { previous } = host;
  let wasMerged = false;
  for (const leaf of leaves) {
    const isThere = leaf.node.parentNode === container;
    if (leaf instanceof TextPiece) {
      const isChanged = leaf.node.data !== leaf.text;
      if (isChanged) leaf.node.data = leaf.text;
      if (isThere) wasMerged = isChanged;
      else {
        const next = previous ? previous.nextSibling : container.firstChild;
        insertNode(container, leaf.node, next);
        // Unless the text went into the node before, the unknown node in its place is its translation.
        if (next && !wasMerged && !known.has(next)) removeNode(next);
      }
    } else if (isThere) wasMerged = false;
    else continue;
    previous = leaf.node;
  }
}
