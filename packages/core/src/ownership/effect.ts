import { effect as coreEffect } from '@preact/signals-core';
import { own } from '@quoin/dom/support';
import { Watcher } from './watcher.ts';

/**
 * The `effect` of signals-core, but it ends with its owner, runs after its owner, and owns what it makes.
 * @example effect(() => { document.title = title.value; });
 */
export const effect: typeof coreEffect = (run) => {
  const watcher = new Watcher();
  // `createModel` disposes only signals-core's own effects. This empty effect passes the disposal on to the watcher.
  const dispose = own(coreEffect(() => () => watcher.end()));
  let made = watcher.cleanups;
  watcher.watch(() => {
    // Unlike a fragment, an effect cleans up before it runs again.
    watcher.clear(made);
    made = watcher.cleanups;
    const cleanup = run.call({ dispose });
    if (typeof cleanup === 'function') own(cleanup);
    else watcher.reportRejection(cleanup);
  });
  return Object.assign(dispose, { [(Symbol as { dispose?: symbol }).dispose as symbol]: dispose });
};
