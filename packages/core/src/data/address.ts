// Where a write goes, and how it gets there.

import { isSignal, warn } from '@quoin/dom/support';
import { partOf, withPart } from './parts.ts';
import { RowStep } from './row-step.ts';

/** A field's name, a position that the app has asked for, or a row. */
export type Step = PropertyKey | RowStep;

/** Checks a new value, and returns the function that applies it. */
export type Plan = (value: never) => () => void;

export interface Address {
  /** The signal that a write replaces the value of. */
  root: unknown;
  steps: Step[];
  /** Takes the root's new value, in place of an assignment. */
  plan?: Plan;
}

/** The signals that stand for one record, whatever they hold. A collection adds the signal of each row. */
export const recordSignals: WeakSet<object> = new WeakSet();

/** A signal's value, with no subscription; anything else as it is. */
export function peek(holder: unknown): unknown {
  return isSignal(holder) ? (holder as unknown as { peek(): unknown }).peek() : holder;
}

/** What some keys lead to, through any signals on the way. */
export function partAt(holder: unknown, keys: readonly PropertyKey[]): unknown {
  return keys.reduce((part, key) => peek(partOf(part, key)), peek(holder));
}

/**
 * The names and indexes that `steps` stand for in `root` until the next write, or `undefined` if a row is gone.
 * `find` gives the index for a row's step.
 */
export function locate(
  root: unknown,
  steps: readonly Step[],
  find = (step: RowStep, rows: readonly unknown[], _depth: number): number => step.findIn(rows),
): PropertyKey[] | undefined {
  const keys: PropertyKey[] = [];
  for (const step of steps) {
    if (step instanceof RowStep) {
      const rows = partAt(root, keys);
      const index = Array.isArray(rows) ? find(step, rows, keys.length) : -1;
      if (index < 0) return undefined;
      keys.push(index);
    } else keys.push(step);
  }
  return keys;
}

/** A copy of `holder` in which `keys` lead to `value`. A signal on the way is written, so the objects above it need no copy. */
export function withPartAt(holder: unknown, keys: readonly PropertyKey[], value: unknown): unknown {
  if (isSignal(holder)) {
    (holder as { value: unknown }).value = withPartAt(peek(holder), keys, value);
    return holder;
  }
  const [key, ...rest] = keys;
  return keys.length ? withPart(holder, key, withPartAt(partOf(holder, key), rest, value)) : value;
}

export function warnOfLostRow(): void {
  warn('Nothing was written, as the row has been removed, or can no longer be told from another with its key');
}
