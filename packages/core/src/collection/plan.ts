// The changes that an array of rows asks of a collection, as a drop makes one. A drop between collections plans for both first.

import { noteArrival, takeArrival } from '../data/arrivals.ts';
import { differences, type RowChange } from './edits.ts';
import type { Result } from './queue.ts';
import type { Store } from './store.ts';
import type { Sync } from './sync.ts';

/** Checks the rows, and returns the function that applies the differences. */
export function planChanges(store: Store, sync: Sync, next: readonly unknown[]): () => void {
  const entries = store.index(next);
  const edits: [key: unknown, RowChange][] = [];
  for (const key of store.entries.keys()) if (!entries.has(key)) edits.push([key, { type: 'remove', changes: {} }]);
  for (const { key, row } of entries.values()) {
    const before = store.peek(key) as object;
    const changes = before ? before !== row && differences(before, row as object) : (row as object);
    if (changes) edits.push([key, { type: before ? 'update' : 'add', changes }]);
  }
  for (const each of edits) sync.check(...each);

  const steps = edits.map(([key, edit]): (() => unknown) => {
    if (edit.type !== 'add') return () => sync.edit(key, edit, edit.type === 'remove' ? takeArrival() : undefined);
    let resolve: (result: Promise<Result>) => void;
    noteArrival(new Promise((each) => (resolve = each)));
    return () => resolve(sync.edit(key, edit));
  });
  return () => {
    for (const step of steps) step();
    store.reorder([...entries.keys()]);
  };
}
