// Tells whether a field is still part of the same record, after the app has assigned its source.

import { type Address, recordSignals, type Step } from '../data/address.ts';
import { haveEqualContent } from '../data/equal-content.ts';
import { partOf } from '../data/parts.ts';
import { RowStep } from '../data/row-step.ts';

/** A field's address at one moment, and the objects on the way: the root's value, and what each step but the last leads to. */
export interface Place extends Address {
  levels: unknown[];
}

const isPosition = (step: Step): boolean => typeof step === 'number' || step instanceof RowStep;

/** A record is known by its row's key, or by its `id`, and so is all that it holds by name. Any other is known only by its content. */
export function isSameRecord(before: Place, now: Place): boolean {
  /** The outermost level that nothing has identified. */
  let unknown: number | undefined = 0;
  for (const [depth, level] of now.levels.entries()) {
    const step = now.steps[depth - 1];
    const [oldId, id] = [before.levels[depth], level].map((each) => partOf(each, 'id') ?? undefined);
    const isKeyed = depth
      ? step instanceof RowStep && step === before.steps[depth - 1]
      : level && now.root === before.root && recordSignals.has(now.root as object);
    if (!isKeyed && !haveEqualContent(oldId, id)) return false;
    if (isKeyed || id !== undefined) unknown = undefined;
    else if (isPosition(step)) unknown = depth;
  }
  return unknown === undefined || haveEqualContent(before.levels[unknown], now.levels[unknown]);
}
