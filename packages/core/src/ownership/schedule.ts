// Schedules the work that follows a render. All such work is done before the write or the batch returns.

import { effect, signal, untracked } from '@preact/signals-core';
import { collectTasks, dueControls, placedTasks, runTasks } from '@quoin/dom/nodes';

/** How many times watchers have run. */
let runCount = 0;

/** The hooks and other tasks of the renders that have run inside computeds. */
const waitingTasks: (() => void)[] = [];

/** Runs a task after the effects that are due now. */
export function afterOtherEffects(task: () => void): void {
  const isDue = signal(false);
  const stop = effect(() => {
    if (!isDue.value) return;
    stop();
    untracked(task);
  });
  isDue.value = true;
}

/** Runs a task once no watcher has anything left to do. */
export function afterUpdate(task: () => void, quietRounds = 0): void {
  const before = runCount;
  // One quiet round is not enough, since the effects of a round run in no fixed order.
  if (quietRounds > 1) task();
  else afterOtherEffects(() => afterUpdate(task, before === runCount ? quietRounds + 1 : 0));
}

function finishRenders(): void {
  runTasks(waitingTasks.splice(0));
}

/**
 * Runs a watcher's render, and returns the number of this run. The render's tasks wait, since a hook that read a computed
 * which is still running would get "Cycle detected". A render inside another leaves its tasks to the outer render.
 */
export function renderInComputed(render: () => void): number {
  const number = ++runCount;
  if (placedTasks) render();
  else {
    collectTasks(waitingTasks, render);
    // The watcher's effect calls `runWaitingTasks`, but the render may have stopped that effect. Controls that no task needs
    // to see wait until the other renders of this change are done.
    if (waitingTasks.length || dueControls?.()) afterOtherEffects(finishRenders);
  }
  return number;
}

/** Call this once the computed that rendered has returned. */
export function runWaitingTasks(): void {
  if (waitingTasks.length && !placedTasks) untracked(finishRenders);
}
