// The changes that an array of rows asks of a collection, as a drop makes one. A drop between collections plans for both first.

import { differences, type RowChange } from './edits.ts';
import type { Result } from './queue.ts';
import type { Store } from './store.ts';
import type { Sync } from './sync.ts';

/** For each row that the present write adds to a collection, the result of that `add`. Its `remove` from another waits for this. */
const arrivals = new Map<unknown, Promise<Result>>();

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
    if (edit.type !== 'add') return () => sync.edit(key, edit, arrivals.get(store.peek(key)));
    let resolve: (result: Promise<Result>) => void;
    arrivals.set(edit.changes, new Promise((each) => (resolve = each)));
    queueMicrotask(() => arrivals.delete(edit.changes));
    return () => resolve(sync.edit(key, edit));
  });
  return () => {
    for (const step of steps) step();
    store.reorder([...entries.keys()]);
  };
}
