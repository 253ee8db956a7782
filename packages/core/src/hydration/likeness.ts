// Whether a server's node is likely the one for a piece, by what is known before the piece's fragments have run.
import type { Writer } from '@quoin/dom/nodes';
import { Group, MarkupPiece, type Piece, TextPiece } from '@quoin/dom/pieces';
import { settingNamed } from '@quoin/dom/specs';
import { entryOf } from '@quoin/dom/support';
import { ElementPiece } from '../render/element.ts';
import { Fragment } from '../render/fragment.ts';
import { ModelPiece } from './model-piece.ts';

/** A piece that needs one of the server's nodes. */
export type Wanted = ElementPiece | ModelPiece;

/** What must agree. Each level includes the lower levels. */
export const SAME_TAG = 1;
export const SAME_NAMES = 2;
export const SAME_TEXT = 3;

/** The text of each piece and node that has been compared. Spaces are left out, since a minifier or a formatter may have changed them. */
export type TextCache = WeakMap<object, string>;

/** Stands for text that is not known yet. */
const UNKNOWN = '\0';

export function tagWantedBy(piece: Piece | undefined): string {
  if (piece instanceof ElementPiece) return piece.tag.lowerName;
  return piece instanceof ModelPiece ? piece.original.nodeName.toLowerCase() : '';
}

function knownText(piece: Piece): string {
  if (piece instanceof TextPiece) return piece.text;
  // A fragment has yet to run, and raw markup has yet to be parsed.
  const isPending = piece instanceof Fragment || (piece instanceof MarkupPiece && piece.markup);
  return piece instanceof Group && !isPending && !/^te(mplate|xtarea)$/.test(tagWantedBy(piece))
    ? piece.children.map(knownText).join('')
    : UNKNOWN;
}

function hasText(wanted: Wanted, node: Element, texts: TextCache): boolean {
  const withoutSpaces = (holder: object, read: () => string): string =>
    entryOf(texts, holder, () => read().replace(/\s/g, ''));
  const known = withoutSpaces(wanted, () => knownText(wanted));
  const shown = (): string => withoutSpaces(node, () => (node.nodeType === 1 ? node.textContent : ''));
  const parts = known.split(UNKNOWN);
  return parts.length > 1 ? parts.every((part) => !part || shown().includes(part)) : known === shown();
}

/** For each writer of a model's slots, the name of the attribute that the writer sets. */
const writtenNames = new WeakMap<Writer, string>();

function nameWrittenBy(writer: Writer): string {
  return entryOf(writtenNames, writer, () => {
    const scratch = document.createElement('i');
    try {
      writer.set(scratch, 'x');
    } catch {
      // Only the writer of a plain attribute matters, and such a writer takes any text.
    }
    return scratch.getAttributeNames().join();
  });
}

/** The value of an attribute, or `null` if there is none. A live attribute has no value yet, and gives `undefined`. */
function knownValue(wanted: Wanted, name: string): unknown {
  if (wanted instanceof ElementPiece) return (settingNamed(wanted.settings, name) ?? { value: null }).value;
  const { original, slots, instance } = wanted;
  const slot = slots.find((each) => {
    const { writer } = instance.model.slots[each];
    return writer && nameWrittenBy(writer) === name;
  });
  return slot === undefined ? original.getAttribute?.(name) || undefined : instance.parts[slot];
}

function hasName(wanted: Wanted, node: Element, name: string): boolean {
  const known = knownValue(wanted, name);
  return known === undefined || known === node.getAttribute(name);
}

/** Whether a node has the `data-id` or `id` of a piece. Returns `undefined` unless both have such an id. */
function hasId(wanted: Wanted, node: Element): boolean | undefined {
  const name = ['data-id', 'id'].find((each) => node.hasAttribute?.(each) && knownValue(wanted, each) != null);
  return name ? `${knownValue(wanted, name)}` === node.getAttribute(name) : undefined;
}

export function isLike(wanted: Wanted, node: Node, level: number, texts: TextCache): boolean {
  if (tagWantedBy(wanted) !== node.nodeName.toLowerCase()) return false;
  // An id outranks the text, which may show a time in another zone, and so be that of another row.
  return (
    level < SAME_NAMES ||
    (hasId(wanted, node as Element) ??
      ((level < SAME_TEXT || hasText(wanted, node as Element, texts)) &&
        ['id', 'class', 'name'].every((name) => hasName(wanted, node as Element, name))))
  );
}
