// The listeners that bound controls need: for edits on a control or a list, and one for each root.

import { entryOf, own, type Stop } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { listenForEdits } from './edits.ts';
import { onReset } from './form-reset.ts';

/** For each root, how many controls and lists need to hear its forms' resets. */
const rootListeners = new WeakMap<Node, { count: number }>();

function listenToRoot(root: Node): void {
  const entry = entryOf(rootListeners, root, () => ({ count: 0 }));
  if (!entry.count++) root.addEventListener('reset', onReset, true);
  own(() => --entry.count || root.removeEventListener('reset', onReset, true));
}

/** Hears all that may change the bound controls in a node, or the node itself. */
export function listenToControls(node: Node): Stop {
  const watcher = new Watcher();
  watcher.cleanups.push(listenForEdits(node));
  // A control that is not in a page yet will most likely join its document.
  watcher.whenPlaced(() => [node.getRootNode(), node.ownerDocument as Node].forEach(listenToRoot));
  return () => watcher.end();
}
