// The listeners that bound controls need: for edits on a control or a list, and one for each root.

import { listenForEdits, restoreControls } from '@quoin/dom/controls';
import { entryOf, own, type Stop } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { onReset } from './form-reset.ts';

const rootListeners = new WeakMap<Node, { count: number; onPageShow(): void }>();

function listenToRoot(root: Node): void {
  const entry = entryOf(rootListeners, root, () => ({
    count: 0,
    // After Back, Chromium fills the controls with what stood in their places before, and fires no event on them.
    onPageShow: () => restoreControls((root as Element).querySelectorAll('*')),
  }));
  const each = (call: Node['addEventListener']): void => {
    call.call(root, 'reset', onReset, true);
    call.call(window, 'pageshow', entry.onPageShow);
  };
  if (!entry.count++) each(root.addEventListener);
  own(() => --entry.count || each(root.removeEventListener));
}

/** Hears all that may change the bound controls in a node, or the node itself. */
export function listenToControls(node: Node): Stop {
  const watcher = new Watcher();
  watcher.cleanups.push(listenForEdits(node));
  // A control that is not in a page yet will most likely join its document.
  watcher.whenPlaced(() => [node.getRootNode(), node.ownerDocument as Node].forEach(listenToRoot));
  return () => watcher.end();
}
