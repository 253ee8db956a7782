import { computed, type ReadonlySignal } from '@preact/signals-core';

/** A computed that calls `read` once, and turns true when a signal changes that `read` has read. */
export function outdatedAfter(read: () => void): ReadonlySignal<boolean> {
  let hasRun = false;
  return computed(() => {
    if (hasRun) return true;
    hasRun = true;
    read();
    return false;
  });
}
