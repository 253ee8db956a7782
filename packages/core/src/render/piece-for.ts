import { computed } from '@preact/signals-core';
import { Group, MarkupPiece, NodePiece, type Piece, type Renderer, TextPiece } from '@quoin/dom/pieces';
import { type Child, childText, entryDepth, readSpec, type Spec } from '@quoin/dom/specs';
import { checkDepth, current, hasEntries, isLive, isNode, own, Raw, runOwned, View } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { Attachments } from './attachments.ts';
import { ElementPiece } from './element.ts';
import { Fragment } from './fragment.ts';

/** A signal, a function, or a template with its data. */
export class LivePiece extends Fragment {
  #source: unknown;

  constructor(source: unknown) {
    super();
    this.#source = source;
  }

  override update(next: this): void {
    this.#source = next.#source;
    super.update(next);
  }

  protected watch(): void {
    const source = this.#source;
    this.showResultOf(() =>
      pieceFor((source instanceof View ? source.content(this.host.container) : current(source)) as Child),
    );
  }
}

/** Makes each function in a `cls` or `style` a computed, so that it runs alone when its own signals change. */
function isolate(entries: object): object {
  const wrap = (entry: unknown): unknown => {
    if (typeof entry !== 'function') return hasEntries(entry) && !isLive(entry) ? isolate(entry) : entry;
    const owner = new Watcher();
    let isInUse = true;
    own(() => {
      isInUse = false;
      owner.end();
    });
    return computed(() => {
      owner.catchUp();
      // The fragment that owns this entry may just have run again, and replaced the entry.
      return isInUse ? runOwned(owner, () => current(entry)) : undefined;
    });
  };
  if (Array.isArray(entries)) return entries.map(wrap);
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, wrap(entry)]));
}

// A document fragment is empty once it has been shown, so its nodes are remembered for the next render.
const fragmentNodes = new WeakMap<Node, Node[]>();

function nodePiece(node: Node): Piece {
  if (node.nodeType !== 11) return new NodePiece(node as ChildNode);
  if (node.firstChild) fragmentNodes.set(node, [...node.childNodes]);
  return pieceFor(fragmentNodes.get(node));
}

function piecesFor(children: readonly Child[], depth: number): Piece[] {
  const pieces: Piece[] = new Array(children.length);
  for (let index = 0; index < pieces.length; index++) {
    pieces[index] = pieceFor(children[index], entryDepth(children[index], depth));
  }
  return pieces;
}

function elementPiece(spec: Spec, depth: number): Piece {
  checkDepth(depth);
  const { tag, settings, content } = readSpec(spec, isolate);
  const pieces = piecesFor(content, depth);
  // `text` and `html` stand before `children`. With keys, they can come and go without shifting the children.
  let place = 0;
  if (spec.text !== undefined && pieces[1]) pieces[place++].key = '#text';
  if (spec.html !== undefined && pieces[place]) pieces[place].key ??= '#html';
  return new ElementPiece(spec, tag, settings, pieces);
}

/** Makes the pieces for a child. All is checked before anything is written, so a bad child leaves the page as it was. */
export function pieceFor(child: Child, depth = 0): Piece {
  const text = childText(child);
  if (text !== undefined) return text ? new TextPiece(text) : new Group();
  if (Array.isArray(child)) return new Group(piecesFor(child, depth));
  if (child instanceof View) return (child.piece?.(depth, renderer) as Piece | undefined) ?? new LivePiece(child);
  if (child instanceof Raw) return new MarkupPiece(`${child}`);
  if (isLive(child)) return new LivePiece(child);
  return isNode(child) ? nodePiece(child) : elementPiece(child as Spec, depth + 1);
}

export const renderer: Renderer = { pieceFor, attach: (el) => new Attachments(el) };
