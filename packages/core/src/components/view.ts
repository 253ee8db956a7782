import type { UsualKeys } from '@quoin/dom/events';
import type { Piece } from '@quoin/dom/pieces';
import type { Child, ExactChild, TagName } from '@quoin/dom/specs';
import { checkDepth, View } from '@quoin/dom/support';
import { currentWatcher, type Watcher } from '../ownership/watcher.ts';
import { pieceFor } from '../render/piece-for.ts';

class ChildView extends View {
  readonly #child: Child;

  constructor(child: Child) {
    super();
    this.#child = child;
  }

  override piece(depth: number): Piece {
    checkDepth(depth);
    // A spec's live attributes and refs get their watchers only when the spec is shown. A list's row must be live to own those.
    (currentWatcher() as Watcher).hasChildren = true;
    return pieceFor(this.#child, depth + 1);
  }

  content(): Child {
    return this.#child;
  }
}

/**
 * Marks any child as trusted, so that it can stand where a plain object is data: in a field, in `html`, or as a renderer's result.
 * @example html`<p>${view({ tag: 'button', text: 'Save', on: { click: save } })}</p>`
 */
export function view<Tag extends TagName = TagName, Keys extends PropertyKey = UsualKeys>(
  child: ExactChild<Tag, Keys>,
): View {
  return new ChildView(child as Child);
}
