// Whether a server's node is likely the one for a piece, by what is known before the piece's fragments have run.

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

function hasName(wanted: Wanted, node: Element, name: string): boolean {
  const { settings, original } = wanted as ElementPiece & ModelPiece;
  // A model lacks the attributes that have fields, and a live one has no value yet.
  const known = settings
    ? (settingNamed(settings, name) ?? { value: null }).value
    : original.getAttribute?.(name) || undefined;
  return known === undefined || known === node.getAttribute(name);
}

export function isLike(wanted: Wanted, node: Node, level: number): boolean {
  return (
    (level < SAME_TEXT || hasText(wanted, node as Element)) &&
    tagOf(wanted) === node.nodeName.toLowerCase() &&
    (level < SAME_NAMES || ['id', 'class', 'name'].every((name) => hasName(wanted, node as Element, name)))
  );
}
