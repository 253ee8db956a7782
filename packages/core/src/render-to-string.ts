import { untracked } from '@preact/signals-core';
import { toMarkup } from '@quoin/dom/markup';
import type { Child } from '@quoin/dom/specs';
import { runOwned } from '@quoin/dom/support';
import { StringWatcher } from './ownership/once.ts';

/**
 * The markup of any child. It needs no DOM, and leaves no subscription behind.
 * @example response.end(renderToString(Page({ rows })));
 */
export function renderToString(child: Child): string {
  const root = new StringWatcher();
  try {
    return untracked(() => runOwned(root, () => toMarkup(child)));
  } finally {
    root.end();
  }
}
