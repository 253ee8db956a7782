// Gives each piece a node of the server's, in place of a new one.

import { moveNode, parseHtml, removeNode } from '@quoin/dom/nodes';
import { claimNode, type Host, type Leaf, MarkupPiece, NodePiece, type Piece, TextPiece } from '@quoin/dom/pieces';
import { unshadowed } from '@quoin/dom/support';
import type { TemplateInstance } from '@quoin/templates/runtime';
import { currentWatcher, type Watcher } from '../ownership/watcher.ts';
import { adoptAttributes } from './attributes.ts';
import { differs } from './differences.ts';
import { isLike, SAME_NAMES, SAME_TAG, SAME_TEXT, tagOf, type Wanted } from './likeness.ts';
import { ModelPiece } from './model-piece.ts';
import { isLeaf, placeNodes, setText } from './place.ts';
import { adoptIfEqual } from './twin.ts';

/** How many nodes are passed over to find the one for a piece: at first, and then among those that no other piece took. */
const LOOKAHEAD = 30;
const SECOND_LOOK = 1000;

/** A piece that found no node just like it. It waits to see which nodes the pieces after it leave. */
interface Waiting {
  piece: Piece;
  wanted: Wanted;
  owner: Watcher;
  node?: ChildNode;
}

/** A container whose children are being adopted. */
interface Frame {
  /** The first node that is neither taken nor passed over. */
  cursor: ChildNode | null;
  waiting: Waiting[];
  isPairing?: boolean;
}

export const frames: WeakMap<Node, Frame> = new WeakMap();

function wantedBy(piece: Piece): Wanted {
  if ('model' in piece) return new ModelPiece(undefined, piece as TemplateInstance);
  return piece instanceof NodePiece ? new ModelPiece(piece.node) : (piece as Wanted);
}

/** Has `create` make the children of a host, out of the nodes that are in it. */
export function adoptContent(host: Host, create: () => void): void {
  let el = host.container as Element;
  if (el.localName === 'noscript' && !el.firstElementChild) {
    // With scripts on, its content is text, which must stay so. The pieces take their nodes from a copy outside the page.
    el = parseHtml(el.textContent) as Node as Element;
    Object.defineProperty(host, 'container', { value: el });
  }
  // Such content comes from a value, or from the element itself.
  const hasOwnContent =
    unshadowed(el).matches?.('textarea,selectedcontent,[contenteditable]') || customElements.get(el.localName);
  if (!host.children[0] && (hasOwnContent || !el.firstChild)) {
    create();
    return;
  }
  const frame: Frame = { cursor: el.firstChild, waiting: [] };
  frames.set(el, frame);
  create();
  pairUp(frame, null);
  placeNodes(host);
  frames.delete(el);
}

function adoptModel(piece: ModelPiece, el: Element): void {
  const { original, instance, slots, place } = piece;
  piece.node = el;
  const children = piece.children as (Leaf & { content?: Host })[];
  if (place >= 0) instance.parts[place] = el;
  if (el.nodeType !== 1) {
    setText(el, slots.length ? `${instance.parts[slots[0]]}` : (original.nodeValue as string));
    return;
  }
  adoptAttributes(el, () => slots.map((slot) => instance.fill(slot)), original);
  adoptContent(piece, () => piece.create(null));
  children.forEach(({ content }, index) => {
    if (!content) return;
    content.previous = children[index - 1]?.node;
    content.next = children[index + 1]?.node;
  });
}

/** Creates a piece with a node of the server's or, if there is none for it, as ever. */
function adopt(piece: Piece, wanted: Wanted, node?: ChildNode): void {
  if (piece instanceof ModelPiece) node ??= document.importNode(piece.original);
  if (!node) piece.create(null);
  else if (wanted instanceof ModelPiece) {
    adoptModel(wanted, node as Element);
    if (piece instanceof NodePiece) (piece as Leaf).node = node;
    if (piece !== wanted) claimNode(piece as Leaf);
  } else adoptAttributes((wanted.node = node as Element), () => adoptContent(wanted, () => piece.create(null)));
}

/**
 * Says whether a piece is still there, once the boundaries between it and its host have shown any fallback that is due.
 * A server that failed too has written that fallback.
 */
function survives(piece: Piece): boolean {
  const { parent } = piece;
  (piece as { showFallback?(): void }).showFallback?.();
  return (parent === parent.host || survives(parent)) && parent.children[piece.index] === piece;
}

/** Shares the nodes up to `end` among the pieces that are waiting, the most alike first, and removes the rest. */
function pairUp(frame: Frame, end: ChildNode | null): void {
  const spare: ChildNode[] = [];
  for (let node = frame.cursor; node && node !== end; node = node.nextSibling)
    if (node.nodeType !== 3) spare.push(node);
  frame.isPairing = true;
  while (frame.waiting[0]) {
    const waiting = frame.waiting.splice(0).filter(({ piece }) => survives(piece));
    for (const level of [SAME_TEXT, SAME_NAMES, SAME_TAG]) {
      for (const each of waiting) {
        const index = each.node
          ? -1
          : spare.slice(0, SECOND_LOOK).findIndex((node) => isLike(each.wanted, node, level));
        if (index >= 0) [each.node] = spare.splice(index, 1);
      }
    }
    for (const { piece, wanted, owner, node } of waiting) {
      if (survives(piece)) owner.attempt(() => adopt(piece, wanted, node));
      else if (node) spare.push(node);
      // If it threw, a fallback is now waiting.
      survives(piece);
    }
  }
  frame.isPairing = false;
  for (const node of spare) {
    differs(node.parentNode as Node, node, null);
    removeNode(node);
  }
}

function adoptNext(piece: Piece, frame: Frame): void {
  let wanted: Wanted | undefined;
  let node = frame.isPairing ? null : frame.cursor;
  for (let passed = 0; node && passed < LOOKAHEAD; node = node.nextSibling) {
    if (node.nodeType === 3) continue;
    const isEqual = 'model' in piece && adoptIfEqual(piece as TemplateInstance, node);
    if (isEqual || isLike((wanted ??= wantedBy(piece)), node, SAME_TEXT)) {
      if (passed || frame.waiting[0]) pairUp(frame, node);
      frame.cursor = node.nextSibling;
      if (!isEqual) adopt(piece, wanted as Wanted, node);
      return;
    }
    if (node.nodeName === 'TBODY' && tagOf(wanted) === 'tr') {
      // The parser has added it. Its rows are put after it, and it is left to be removed.
      const { parentNode, nextSibling } = node;
      while (node.firstChild) moveNode(parentNode as Node, node.firstChild, nextSibling);
    }
    passed++;
  }
  frame.waiting.push({ piece, wanted: wanted ?? wantedBy(piece), owner: currentWatcher() as Watcher });
}

/** Stands in for `piece.create` in a container that is being adopted, and says whether it did. */
export function createAdopted(piece: Piece): boolean {
  const frame = frames.get(piece.parent.host.container);
  if (!frame) return false;
  // A node that the app supplied has no stand-in.
  if (!isLeaf(piece) || (piece instanceof NodePiece && !(piece.parent instanceof MarkupPiece))) {
    piece.create(null);
    survives(piece);
  } else if (!(piece instanceof TextPiece)) adoptNext(piece, frame);
  return true;
}
