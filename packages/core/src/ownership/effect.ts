import { effect as coreEffect, untracked } from '@preact/signals-core';
import { own, owner, runOwned } from '@quoin/dom/support';
import { Watcher } from './watcher.ts';

/**
 * The `effect` of signals-core, but it ends with its owner, runs after its owner, and owns what it makes.
 * @example effect(() => { document.title = title.value; });
 */
export const effect: typeof coreEffect = (run) => {
  const parent = owner;
  let watcher: Watcher | undefined;
  function start(): void {
    const started = (watcher = new Watcher());
    let made = started.cleanups;
    started.watch(() => {
      // Unlike a fragment, an effect cleans up before it runs again.
      started.clear(made);
      made = started.cleanups;
      const cleanup = run.call({ dispose });
      if (typeof cleanup === 'function') own(cleanup);
      else started.reportRejection(cleanup);
    });
  }
  // `createModel` disposes, pauses and resumes only signals-core's own effects. This one, which reads nothing, passes that on.
  const dispose = own(
    coreEffect(() => {
      if (watcher) untracked(() => runOwned(parent, start));
      return () => watcher?.end();
    }),
  );
  start();
  return Object.assign(dispose, { [(Symbol as { dispose?: symbol }).dispose as symbol]: dispose });
};
