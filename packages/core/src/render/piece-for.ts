import { computed } from '@preact/signals-core';
import { type Child, entryDepth, readSpec, type Spec, textOf } from '@quoin/dom/specs';
import { checkDepth, current, isCollection, isLive, isNode, own, Raw, runOwned, View } from '@quoin/dom/support';
import { type Model, Stamp } from '@quoin/templates/compile';
import { stamps } from '../optional/stamps.ts';
import { Watcher } from '../ownership/watcher.ts';
import { ElementPiece } from './element.ts';
import { Fragment } from './fragment.ts';
import { Group } from './group.ts';
import { MarkupPiece, NodePiece } from './nodes.ts';
import type { Piece } from './piece.ts';
import { TextPiece } from './text.ts';

/** A view that has a kind of piece of its own, as lists and components do. */
export interface HasPiece {
  piece(depth: number): Piece;
}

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
    this.follow(() =>
      pieceFor(source instanceof View ? source.content(this.host.container) : (current(source) as Child)),
    );
  }
}

/** Makes each function in a `cls` or `style` a computed, so that it runs alone when its own signals change. */
function isolate(entries: object): object {
  const wrap = (entry: unknown): unknown => {
    if (typeof entry !== 'function') return isCollection(entry) && !isLive(entry) ? isolate(entry) : entry;
    const owner = new Watcher();
    let isInUse = true;
    own(() => {
      isInUse = false;
      owner.end();
    });
    return computed(() => {
      owner.catchUp();
      // The fragment around it may just have run again, and put this entry out of use.
      return isInUse ? runOwned(owner, () => current(entry)) : undefined;
    });
  };
  if (Array.isArray(entries)) return entries.map(wrap);
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, wrap(entry)]));
}

// A document fragment is empty once it has been shown, but still stands for those nodes.
const fragmentNodes = new WeakMap<Node, Node[]>();

function nodePiece(node: Node): Piece {
  if (node.nodeType !== 11) return new NodePiece(node as ChildNode);
  if (node.firstChild) fragmentNodes.set(node, [...node.childNodes]);
  return pieceFor(fragmentNodes.get(node));
}

export function stampPiece(model: Model, values: readonly unknown[]): Piece {
  let checked: unknown[] | undefined;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === 'object' && !model.slots[index].writer && !model.slots[index].wish)
      (checked ??= values.slice())[index] = pieceFor(value as Child);
  }
  return new stamps.Piece(model, checked ?? values);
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
  return new ElementPiece(spec, tag, settings, piecesFor(content, depth));
}

/** Checks a child through and through, before anything is written: a bad one leaves the page as it was. */
export function pieceFor(child: Child, depth = 0): Piece {
  const text = textOf(child);
  if (text !== undefined) return text ? new TextPiece(text) : new Group();
  if (Array.isArray(child)) return new Group(piecesFor(child, depth));
  if (child instanceof View) {
    if (child instanceof Stamp) return stampPiece(child.model, child.values);
    return (child as Partial<HasPiece>).piece?.(depth) ?? new LivePiece(child);
  }
  if (child instanceof Raw) return new MarkupPiece(`${child}`);
  if (isLive(child)) return new LivePiece(child);
  return isNode(child) ? nodePiece(child) : elementPiece(child as Spec, depth + 1);
}
