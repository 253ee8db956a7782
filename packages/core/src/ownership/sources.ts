import { computed, type ReadonlySignal, signal } from '@preact/signals-core';

/** signals-core does not say what a computed depends on, so a trial finds the field in which it keeps that. */
function findField(): string | undefined {
  const source = signal(0);
  const trial = computed(() => source.value);
  trial.peek();
  return Object.entries(trial).find(([, value]) => typeof value === 'object')?.[0];
}

export const FIELD: string | undefined = /* @__PURE__ */ findField();

/** Whether a computed has read a signal in its latest run, or so far in this one. If that cannot be told, it has. */
export function hasSources(tracker: ReadonlySignal): boolean {
  return !FIELD || !!(tracker as unknown as Record<string, unknown>)[FIELD];
}
