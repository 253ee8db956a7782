import { link } from './arrange.ts';
import { Group } from './group.ts';
import { MarkupPiece, NodePiece } from './nodes.ts';
import { claimNode, type Parent, type Piece } from './piece.ts';
import { TextPiece } from './text.ts';

/** The nodes that a user's edits have left, and the text or markup that they stand for. */
class Edits extends MarkupPiece {}

/** The text or markup that some children show, if that is all that they are. */
function sourceOf([piece, other]: readonly Piece[]): string | undefined {
  if (other) return undefined;
  if (piece instanceof TextPiece) return piece.text;
  if (piece instanceof MarkupPiece) return piece.markup;
  return !piece ? '' : piece.constructor === Group ? sourceOf((piece as Group).children) : undefined;
}

function fillsEditable(group: Group): boolean {
  const { host } = group;
  for (let each: Parent = group; each !== host; each = each.parent) if (each.parent.children[1]) return false;
  return !host.next && !host.previous && !!(host.node as Element).hasAttribute?.('contenteditable');
}

/** Whether an element shows this text already. */
export function showsText(el: HTMLElement, text: string): boolean {
  // biome-ignore lint/performance/useDomNodeTextContent: the line breaks that a user types are elements
  return el.textContent === text || (!WITHOUT_CONTROLS && el.isContentEditable && el.innerText === text);
}

/** Takes over the nodes that a user's edits have left in an editable element. Returns true if those nodes already show `next`. */
function keepEdits(group: Group, next: readonly Piece[]): boolean {
  const source = sourceOf(next);
  const last = source === undefined ? source : sourceOf(group.children);
  if (source === undefined || last === undefined) return false;
  if (source === last) return group.children[0] instanceof Edits;
  if (!fillsEditable(group)) return false;
  const el = group.host.node as HTMLElement;
  const edits = new Edits(source);
  const nodes = Array.from(el.childNodes, (node) => new NodePiece(node));
  nodes.forEach(claimNode);
  edits.children = nodes;
  group.children = [edits];
  link(edits);
  link(group);
  return next[0] instanceof MarkupPiece ? el.innerHTML === source : showsText(el, source);
}

/** `group.show(next)`, but text or markup that fills an editable element is not written if the user's edits show it. */
export function showContent(group: Group, next: readonly Piece[]): void {
  if (WITHOUT_CONTROLS || !keepEdits(group, next)) group.show(next);
}
