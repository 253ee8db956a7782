import { type Adoption, moveNode, parseHtml, removeNode } from '@quoin/dom/nodes';
import { claimNode, type Host, type Leaf, MarkupPiece, NodePiece, type Piece, TextPiece } from '@quoin/dom/pieces';
import { unshadowed } from '@quoin/dom/support';
import { TemplateInstance } from '@quoin/templates/runtime';
import { currentWatcher, type Watcher } from '../ownership/watcher.ts';
import { Fragment } from '../render/fragment.ts';
import { ServerAttributes } from './attributes.ts';
import { Differences } from './differences.ts';
import { isLike, SAME_NAMES, SAME_TAG, SAME_TEXT, type TextCache, tagWantedBy, type Wanted } from './likeness.ts';
import { ModelPiece } from './model-piece.ts';
import { isLeaf, placeNodes, setText } from './place.ts';
import { Twins } from './twin.ts';

/** How many nodes are passed over in the first search for a piece's node. */
const LOOKAHEAD = 30;
/** How many of the nodes that no piece took are tried in the second search. */
const SECOND_LOOK = 1000;

/** A piece that found no node just like itself, and waits to see which nodes the later pieces leave. */
interface Waiting {
  piece: Piece;
  wanted: Wanted;
  owner: Watcher;
  node?: ChildNode;
}

/** How far the children of one container have been adopted. */
interface Progress {
  /** The first node that is neither taken nor passed over. */
  cursor: ChildNode | null;
  waiting: Waiting[];
  isPairing?: boolean;
}

function wantedBy(piece: Piece): Wanted {
  if (piece instanceof TemplateInstance) return new ModelPiece(undefined, piece);
  return piece instanceof NodePiece ? new ModelPiece(piece.node) : (piece as Wanted);
}

/**
 * Has the boundaries between a piece and its host show any fallback that is due, since a server that failed too has written the
 * fallback. Returns false if that has removed the piece.
 */
function survives(piece: Piece): boolean {
  const { parent } = piece;
  if (piece instanceof Fragment) piece.showFallback?.();
  return (parent === parent.host || survives(parent)) && parent.children[piece.index] === piece;
}

/** All the state of one call of `hydrate`, which gives each piece a node of the server's in place of a new one. */
export class Hydration implements Adoption {
  readonly containers: Map<Node, Progress> = new Map();
  declare readonly differences: Differences;
  declare readonly attributes: ServerAttributes;
  readonly #twins = new Twins();
  readonly #texts: TextCache = new WeakMap();

  constructor(host: Node) {
    this.differences = new Differences(host);
    this.attributes = new ServerAttributes(this.differences);
  }

  has(el: Element, name: string, text: string | null): boolean {
    return this.#twins.equalNode?.contains(el) || this.attributes.has(el, name, text);
  }

  /** Has `create` make the children of a host, out of the nodes that the host already has. */
  adoptContent(host: Host, create: () => void): void {
    let el = host.container as Element;
    if (el.localName === 'noscript' && !el.firstElementChild) {
      // With scripts on, a <noscript> holds text, which must stay text. The pieces take their nodes from a copy outside the page.
      el = parseHtml(el.textContent) as Node as Element;
      Object.defineProperty(host, 'container', { value: el });
    }
    // The content of these elements comes from a value, or from the element itself.
    const hasOwnContent =
      unshadowed(el).matches?.('textarea,selectedcontent,[contenteditable]') || customElements.get(el.localName);
    if (!host.children[0] && (hasOwnContent || !el.firstChild)) {
      create();
      return;
    }
    const progress: Progress = { cursor: el.firstChild, waiting: [] };
    this.containers.set(el, progress);
    create();
    this.#pairUp(progress, null);
    placeNodes(host, this.differences);
    this.containers.delete(el);
  }

  #adoptModel(piece: ModelPiece, el: Element): void {
    const { original, instance, slots, place } = piece;
    piece.node = el;
    const children = piece.children as (Leaf & { content?: Host })[];
    if (place >= 0) instance.parts[place] = el;
    if (el.nodeType !== 1) {
      setText(el, slots.length ? `${instance.parts[slots[0]]}` : (original.nodeValue as string), this.differences);
      return;
    }
    this.attributes.adopt(el, () => slots.map((slot) => instance.fill(slot)), original);
    this.adoptContent(piece, () => piece.create(null));
    children.forEach(({ content }, index) => {
      if (!content) return;
      content.previous = children[index - 1]?.node;
      content.next = children[index + 1]?.node;
    });
  }

  /** Creates a piece with a node of the server's or, with no `node`, with a new one. */
  #adopt(piece: Piece, wanted: Wanted, node?: ChildNode): void {
    if (piece instanceof ModelPiece) node ??= document.importNode(piece.original);
    if (!node) piece.create(null);
    else if (wanted instanceof ModelPiece) {
      this.#adoptModel(wanted, node as Element);
      if (piece instanceof NodePiece) (piece as Leaf).node = node;
      if (piece !== wanted) claimNode(piece as Leaf);
    } else
      this.attributes.adopt((wanted.node = node as Element), () => this.adoptContent(wanted, () => piece.create(null)));
  }

  /** Shares the nodes up to `end` among the pieces that are waiting, the most alike first, and removes the rest. */
  #pairUp(progress: Progress, end: ChildNode | null): void {
    const spare: ChildNode[] = [];
    for (let node = progress.cursor; node && node !== end; node = node.nextSibling)
      if (node.nodeType !== 3) spare.push(node);
    progress.isPairing = true;
    while (progress.waiting[0]) {
      const waiting = progress.waiting.splice(0).filter(({ piece }) => survives(piece));
      for (const level of [SAME_TEXT, SAME_NAMES, SAME_TAG]) {
        for (const each of waiting) {
          const index = each.node
            ? -1
            : spare.slice(0, SECOND_LOOK).findIndex((node) => isLike(each.wanted, node, level, this.#texts));
          if (index >= 0) [each.node] = spare.splice(index, 1);
        }
      }
      for (const { piece, wanted, owner, node } of waiting) {
        if (survives(piece)) owner.attempt(() => this.#adopt(piece, wanted, node));
        else if (node) spare.push(node);
        // If the piece threw, this shows its boundary's fallback, which then waits for a node.
        survives(piece);
      }
    }
    progress.isPairing = false;
    for (const node of spare) {
      this.differences.note(node.parentNode as Node, node, null);
      removeNode(node);
    }
  }

  #adoptNext(piece: Piece, progress: Progress): void {
    let wanted: Wanted | undefined;
    let node = progress.isPairing ? null : progress.cursor;
    for (let passed = 0; node && passed < LOOKAHEAD; node = node.nextSibling) {
      if (node.nodeType === 3) continue;
      const isEqual = piece instanceof TemplateInstance && this.#twins.adoptIfEqual(piece, node);
      if (isEqual || isLike((wanted ??= wantedBy(piece)), node, SAME_TEXT, this.#texts)) {
        if (passed || progress.waiting[0]) this.#pairUp(progress, node);
        progress.cursor = node.nextSibling;
        if (!isEqual) this.#adopt(piece, wanted as Wanted, node);
        return;
      }
      if (node.nodeName === 'TBODY' && tagWantedBy(wanted) === 'tr') {
        // The parser has added this <tbody>. Its rows move out, and the empty element is removed later.
        const { parentNode, nextSibling } = node;
        while (node.firstChild) moveNode(parentNode as Node, node.firstChild, nextSibling);
      }
      passed++;
    }
    progress.waiting.push({ piece, wanted: wanted ?? wantedBy(piece), owner: currentWatcher() as Watcher });
  }

  /** Stands in for `piece.create`. Returns false if the piece's container is not being adopted. */
  create(piece: Piece): boolean {
    const progress = this.containers.get(piece.parent.host.container);
    if (!progress) return false;
    // A node that the app supplied is used itself, and not the server's copy.
    if (!isLeaf(piece) || (piece instanceof NodePiece && !(piece.parent instanceof MarkupPiece))) {
      piece.create(null);
      survives(piece);
    } else if (!(piece instanceof TextPiece)) this.#adoptNext(piece, progress);
    return true;
  }
}
