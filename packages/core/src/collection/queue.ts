// The unsaved changes of one row, in the order in which they are sent.

import { applyEdit, pathsOf, type RowChange } from './edits.ts';

/** What the user's call resolves to: the saved row for an `add`, and else whether the change was saved. */
export type Result = object | boolean;

export interface Unsaved extends RowChange {
  /** A `blocked` change waits for a save of another row, and a `waiting` one for its turn. Only the first can be `sent`. */
  state: 'blocked' | 'waiting' | 'sent';
  wasInterrupted?: boolean;
  /** Grows with each change that is made. */
  order: number;
  paths: string[];
  result: Promise<Result>;
  resolve(result: Result | Promise<Result>): void;
}

let nextOrder = 0;

export function unsavedOf({ type, changes, before }: RowChange, state: Unsaved['state']): Unsaved {
  const paths = type === 'update' ? pathsOf(before, changes) : [];
  let resolve!: Unsaved['resolve'];
  const result = new Promise<Result>((each) => (resolve = each));
  return { type, changes, before, state, paths, order: nextOrder++, result, resolve };
}

function replaces(later: Unsaved, { type, state, paths }: Unsaved): boolean {
  const isCovered = (path: string): boolean => later.paths.some((outer) => path.startsWith(outer));
  return later.type === 'update' && type === 'update' && state === 'waiting' && paths.every(isCovered);
}

export class ChangeQueue {
  changes: Unsaved[] = [];

  /** Adds a change. It takes the place of each waiting update that sets no other parts, whose caller gets its result. */
  push(change: Unsaved): void {
    for (const earlier of this.take((each) => replaces(change, each))) earlier.resolve(change.result);
    this.changes.push(change);
  }

  /** Takes over the changes of another queue for the same record. */
  merge(other: ChangeQueue): void {
    const all = [this, other].flatMap((queue) => queue.take(({ state }) => state !== 'sent'));
    for (const change of all.sort((a, b) => a.order - b.order)) this.push(change);
  }

  /** Takes out the changes that pass a test. */
  take(test: (change: Unsaved) => boolean): Unsaved[] {
    const taken = this.changes.filter(test);
    if (taken[0]) this.changes = this.changes.filter((change) => !test(change));
    return taken;
  }

  /** `row`, with all the changes. */
  applyTo(row: object | undefined): object | undefined {
    return this.changes.reduce(applyEdit, row);
  }
}
