// Tells whether a field is still part of the same record, after the app has assigned its source.

import type { Signal } from '@preact/signals-core';
import { partOf, RowStep, type Step } from '@quoin/dom/addresses';
import type { Address } from './write.ts';

/** The signals that stand for one record, whatever they hold. A collection adds the signal of each row. */
export const recordSignals: WeakSet<Signal> = new WeakSet();

/** A field's address at one moment, and the objects on the way: the root's value, and what each step but the last leads to. */
export interface Place extends Address {
  levels: unknown[];
}

/** `compared` has the pairs that are being compared, so that a cycle ends. */
function haveEqualContent(a: unknown, b: unknown, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b)) return true;
  if (Object(a) !== a || Object(b) !== b) return false;
  if (a instanceof Date || b instanceof Date) return a?.valueOf() === b?.valueOf();
  // A Map, a Set or a File has content that its keys do not show.
  if (Symbol.toStringTag in (a as object)) return false;
  if (compared.get(a) === b) return true;
  compared.set(a, b);
  return Object.keys({ ...(a as object), ...(b as object) }).every((name) =>
    haveEqualContent(partOf(a, name), partOf(b, name), compared),
  );
}

const isPosition = (step: Step): boolean => typeof step === 'number' || step instanceof RowStep;

/** A record is known by its row's key, or by its `id`, and so is all that it holds by name. Any other is known only by its content. */
export function isSameRecord(before: Place, now: Place): boolean {
  /** The outermost level that nothing has identified. */
  let unknown: number | undefined = 0;
  for (const [depth, level] of now.levels.entries()) {
    const step = now.steps[depth - 1];
    const [oldId, id] = [before.levels[depth], level].map((each) => partOf(each, 'id') ?? undefined);
    const isKeyed = depth ? step instanceof RowStep && step === before.steps[depth - 1] : recordSignals.has(now.root);
    if (!isKeyed && !haveEqualContent(oldId, id)) return false;
    if (isKeyed || id !== undefined) unknown = undefined;
    else if (isPosition(step)) unknown = depth;
  }
  return unknown === undefined || haveEqualContent(before.levels[unknown], now.levels[unknown]);
}
