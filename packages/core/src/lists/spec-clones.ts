// Cloning a row is faster than building it, so spec rows that are alike are made from the first of them.

import { link, type Piece, TextPiece } from '@quoin/dom/pieces';
import type { Setting, Tag } from '@quoin/dom/specs';
import { ElementPiece } from '../render/element.ts';

/** Text, or an element as it was when it was created. */
type Shape = string | { tag: Tag; settings: Setting[]; children: Shape[] };

/** These have state that a clone lacks, or would start to load or run. */
const UNFIT_TAG = /-|:|^(audio|image|img|input|option|script|select|template|textarea|use|video)$/;

function shapeOf(piece: Piece): Shape | undefined {
  if (piece instanceof TextPiece) return piece.text;
  if (!(piece instanceof ElementPiece)) return undefined;
  const { tag, settings, directives } = piece;
  const children = piece.children.map(shapeOf);
  const isUnfit = ({ attribute, read }: Setting): unknown =>
    read || attribute.isProperty || /^(is|autofocus)$/i.test(attribute.name);
  if (directives || UNFIT_TAG.test(tag.lowerName) || settings.some(isUnfit) || children.includes(undefined))
    return undefined;
  return { tag, settings, children: children as Shape[] };
}

/** Whether a piece has the same nodes and attributes as a shape, whatever their values. */
function hasShape(piece: Piece, shape: Shape): boolean {
  if (typeof shape === 'string') return piece instanceof TextPiece;
  const { tag, settings, children, directives } = piece as ElementPiece;
  if (tag !== shape.tag || directives) return false;
  if (settings.length !== shape.settings.length || children.length !== shape.children.length) return false;
  for (let index = 0; index < settings.length; index++) {
    const { attribute, value, read } = settings[index];
    const other = shape.settings[index];
    if (read || attribute !== other.attribute || (value === null) !== (other.value === null)) return false;
  }
  for (let index = 0; index < children.length; index++)
    if (!hasShape(children[index], shape.children[index])) return false;
  return true;
}

/** Gives a piece and all in it their nodes, from a clone of its shape, and writes what differs. */
function takeOver(piece: Piece, shape: Shape, node: Node): void {
  if (typeof shape === 'string') {
    const text = piece as TextPiece;
    text.node = node as Text;
    if (text.text !== shape) text.node.data = text.text;
    return;
  }
  const element = piece as ElementPiece;
  const { settings, children } = element;
  element.node = node as Element;
  // Rows share the settings that are the same.
  element.settings = shape.settings;
  for (let index = 0; index < settings.length; index++) {
    const { attribute, value } = settings[index];
    if (value === shape.settings[index].value) continue;
    attribute.change(element.node, value, shape.settings[index].value);
    element.settings = settings;
  }
  link(element);
  for (let index = 0, child = node; index < children.length; index++) {
    child = (index ? child.nextSibling : child.firstChild) as Node;
    takeOver(children[index], shape.children[index], child);
  }
}

/** Keeps a copy of one list's first plain spec row. */
export class SpecClones {
  #shape: Shape | undefined;
  #node: Node | undefined;

  /** Call it before a row's content is created. If it is like the copy, it is given its nodes. */
  prepare(content: Piece): void {
    if (this.#shape && this.#node && hasShape(content, this.#shape))
      takeOver(content, this.#shape, this.#node.cloneNode(true));
  }

  /** Call it straight after a row's content is created. */
  learn(content: Piece): void {
    if (this.#shape || !(content instanceof ElementPiece)) return;
    this.#shape = shapeOf(content);
    if (this.#shape) this.#node = content.node.cloneNode(true);
  }
}
