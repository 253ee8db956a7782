// Fragments start inside each other, by recursion. This keeps the stack from overflowing, and ends a cycle quickly.

import { adoption, placing, whenPlaced } from '@quoin/dom/nodes';
import { checkDepth, MAX_DEPTH } from '@quoin/dom/support';
import type { Watcher } from '../ownership/watcher.ts';

const LEVELS_PER_STACK = 50;

/** Set while the stack unwinds. All later fragments wait too, so that they still start depth first. */
let isUnwinding = false;
/** How many fragments that waited are running, one inside another. */
let resumed = 0;
let isOverLimit = false;

/** Calls `start` for the fragment of `watcher`: now or, if the stack is deep, once that has unwound. */
export function startNested(watcher: Watcher, start: () => void): void {
  if (watcher.depth > MAX_DEPTH) {
    if (!(isOverLimit && resumed)) watcher.attempt(() => checkDepth(watcher.depth));
    isOverLimit = true;
    return;
  }
  // The server's nodes are taken in order, so none can wait.
  if (adoption || (!isUnwinding && watcher.depth % LEVELS_PER_STACK)) {
    start();
    return;
  }
  if (!isUnwinding && !resumed) isOverLimit = false;
  isUnwinding = true;
  whenPlaced(() => (isUnwinding = false));
  watcher.whenPlaced(() => {
    // Once a cycle has hit the limit, skip fragments that are deferred inside a deferred fragment, or the work is exponential.
    if (isOverLimit && resumed) return;
    resumed++;
    try {
      placing(start);
    } finally {
      resumed--;
    }
  });
}
