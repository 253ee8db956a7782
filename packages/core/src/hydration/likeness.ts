// Whether a server's node is likely the one for a piece, by what is known before the piece's fragments have run.

import type { Writer } from '@quoin/dom/nodes';
import { type Piece, TextPiece } from '@quoin/dom/pieces';
import { settingNamed } from '@quoin/dom/specs';
import { entryOf } from '@quoin/dom/support';
import type { ElementPiece } from '../render/element.ts';
import type { ModelPiece } from './model-piece.ts';

export type Wanted = ElementPiece | ModelPiece;

/** What must agree. Each level asks for those below it too. */
export const SAME_TAG = 1;
export const SAME_NAMES = 2;
export const SAME_TEXT = 3;

const UNKNOWN = '\0';

/** A fragment has a watcher, and raw markup has no children yet. */
function knownText(piece: Piece): string {
  const { children, watcher, markup } = piece as Wanted & { watcher?: object; markup?: string };
  if (piece instanceof TextPiece) return piece.text;
  return children && !watcher && !markup && !/^te(mplate|xtarea)$/.test(tagOf(piece as Wanted) ?? '')
    ? children.map(knownText).join('')
    : UNKNOWN;
}

export function tagOf(wanted: Wanted): string | undefined {
  return (wanted as ElementPiece).tag?.lowerName ?? (wanted as ModelPiece).original?.nodeName.toLowerCase();
}

// A minifier or a formatter may have changed the spaces.
const texts = new WeakMap<object, string>();
const textOf = (holder: object, read: () => string): string => entryOf(texts, holder, () => read().replace(/\s/g, ''));

function hasText(wanted: Wanted, node: Element): boolean {
  const known = textOf(wanted, () => knownText(wanted));
  const shown = (): string => textOf(node, () => (node.nodeType === 1 ? node.textContent : ''));
  const parts = known.split(UNKNOWN);
  return parts.length > 1 ? parts.every((part) => !part || shown().includes(part)) : known === shown();
}

/** For each writer of a model's slots, the attribute that it writes. */
const writtenNames = new WeakMap<Writer, string>();

function nameWrittenBy(writer: Writer): string {
  return entryOf(writtenNames, writer, () => {
    const scratch = document.createElement('i');
    try {
      writer.set(scratch, 'x');
    } catch {
      // Only the writer of a plain attribute matters, and that takes any text.
    }
    return scratch.getAttributeNames().join();
  });
}

/** The value of an attribute, or `null` if there is none. A live attribute has no value yet, and gives `undefined`. */
function knownValue(wanted: Wanted, name: string): unknown {
  const { settings, original, slots, instance } = wanted as ElementPiece & ModelPiece;
  if (settings) return (settingNamed(settings, name) ?? { value: null }).value;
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

/** Whether a node has the `data-id` or `id` of a piece. Gives nothing unless both have one. */
function hasId(wanted: Wanted, node: Element): boolean | undefined {
  const name = ['data-id', 'id'].find((each) => node.hasAttribute?.(each) && knownValue(wanted, each) != null);
  return name ? `${knownValue(wanted, name)}` === node.getAttribute(name) : undefined;
}

export function isLike(wanted: Wanted, node: Node, level: number): boolean {
  if (tagOf(wanted) !== node.nodeName.toLowerCase()) return false;
  // An id outranks the text, which may show a time in another zone, and so be that of another row.
  return (
    level < SAME_NAMES ||
    (hasId(wanted, node as Element) ??
      ((level < SAME_TEXT || hasText(wanted, node as Element)) &&
        ['id', 'class', 'name'].every((name) => hasName(wanted, node as Element, name))))
  );
}
