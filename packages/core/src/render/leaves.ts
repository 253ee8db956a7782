import { unshadowed } from '@quoin/dom/internal';
import type { Group, Host } from './group.ts';
import { Leaf, pieceOf } from './piece.ts';

/** A text node. It is never empty, so `normalize()` has no cause to drop it. */
export class TextPiece extends Leaf {
  declare node: Text;
  text = '';

  update(text: string, before?: Node | null): void {
    if (text === this.text) return;
    if (before === undefined) {
      this.isInPlace();
      this.node.data = text;
    } else {
      this.node = document.createTextNode(text);
      this.parent.host.hasText = true;
      this.insert(before);
    }
    this.text = text;
  }

  /** Text is put back if it is not in place. */
  override isInPlace(): boolean {
    if (!super.isInPlace() || this.node.data !== this.text) restoreText(this.parent.host);
    return true;
  }
}

/** Undoes what `normalize()` or a page translator did to the text nodes of a host. */
function restoreText(host: Host): void {
  const leaves: Leaf[] = [];
  host.find((leaf) => !leaves.push(leaf));
  const known = new Set<Node | null>([null, host.next, ...leaves.map((leaf) => leaf.node)]);
  let previous = host.previous;
  let wasMerged = false;
  for (const leaf of leaves) {
    const isThere = leaf.node.parentNode === host.node;
    if (leaf instanceof TextPiece) {
      const isChanged = leaf.node.data !== leaf.text;
      if (isChanged) leaf.node.data = leaf.text;
      if (isThere) wasMerged = isChanged;
      else {
        const next = previous ? previous.nextSibling : host.node.firstChild;
        host.node.insertBefore(leaf.node, next);
        // Unless the text went into the node before, the stranger in its place is its translation.
        if (!wasMerged && !known.has(next)) unshadowed(next)?.remove();
      }
    } else if (isThere) wasMerged = false;
    else continue;
    previous = leaf.node;
  }
}

/** A node that the author supplied. If it is shown in another place, this piece gives it up. */
export class NodePiece extends Leaf {
  /** Takes over a node that is already in its place. */
  static around(node: ChildNode, parent: Group, index: number): NodePiece {
    const piece = Object.assign(new NodePiece(parent), { node, index });
    piece.mark();
    return piece;
  }

  update(node: ChildNode, before?: Node | null): void {
    if (before === undefined && pieceOf(node) === this) return;
    const next = before === undefined ? this.parent.anchor(this.index + 1) : before;
    this.node = node;
    this.mark();
    this.insert(next);
  }

  override find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return pieceOf(this.node) === this ? super.find(test) : undefined;
  }
}
