// The last step for a container: puts its adopted elements in order, and gives each text piece a text node.

import { moveNode, removeNode } from '@quoin/dom/nodes';
import { Group, Host, type Leaf, type Piece, TextPiece } from '@quoin/dom/pieces';
import type { Differences } from './differences.ts';

export const isLeaf = (piece: Piece): boolean => piece instanceof Host || !(piece instanceof Group);

export function setText(node: Node, text: string, differences: Differences): void {
  if (node.nodeValue === text) return;
  differences.note(node, node.nodeValue, text);
  node.nodeValue = text;
}

export function placeNodes({ children, container }: Host, differences: Differences): void {
  let pointer = container.firstChild;
  let texts: TextPiece[] = [];

  /** The parser has joined neighbouring texts. The first piece gets the joined node, which is split at the first change, as after `normalize()`. */
  function placeTexts(next?: Node): void {
    const isAtText = (): boolean => pointer?.nodeType === 3 && pointer !== next;
    if (texts[0]) {
      const node = (texts[0].node = (isAtText() ? pointer : container.insertBefore(new Text(), pointer)) as Text);
      pointer = node.nextSibling;
      setText(node, texts.map(({ text }) => text).join(''), differences);
      for (const piece of texts) piece.create(null);
      texts = [];
    }
    while (isAtText()) {
      const extra = pointer as Text;
      pointer = extra.nextSibling;
      differences.note(container, extra.data, null);
      removeNode(extra);
    }
  }

  function visit(piece: Piece): void {
    const { node } = piece as Leaf;
    if (piece instanceof TextPiece) texts.push(piece);
    else if (!isLeaf(piece)) (piece as Group).children.forEach(visit);
    else if (node) {
      placeTexts(node);
      if (node === pointer) pointer = node.nextSibling;
      else {
        moveNode(container, node, pointer);
        differences.note(container, null, node);
      }
    }
  }

  children.forEach(visit);
  placeTexts();
}
