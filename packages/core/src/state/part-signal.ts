// The signals that `field` gives.

import { computed, type Signal, untracked } from '@preact/signals-core';
import { partOf, RowStep, type Step, subsets, wholeOf } from '@quoin/dom/addresses';
import { addBinder } from './bind-field.ts';
import { derivedSignal } from './derived-signal.ts';
import { FieldStep } from './field-step.ts';
import { type Address, addresses, addressOf, tokenOf, write } from './write.ts';

function stepDown(holder: Signal, step: Step, ...holders: Signal[]): Address {
  const outer = addressOf(holder);
  return { root: outer.root, steps: [...outer.steps, step], holders: [...outer.holders, holder, ...holders] };
}

/** The part that a step leads to. */
function partIn(holder: unknown, step: Step): unknown {
  if (!(step instanceof RowStep)) return partOf(holder, step);
  const index = Array.isArray(holder) ? step.findIn(holder) : -1;
  if (index < 0) return undefined;
  step.moveTo(holder as unknown[], index);
  return step.record;
}

/** Takes the address of a position in a subset, which is that of the row that stands there at the time. */
function addressInSubset(source: Signal, position: PropertyKey): () => Address {
  let step: RowStep | undefined;
  return () => {
    const [whole, index] = wholeOf(source, position as number) as [Signal, number];
    // Where no row stands, the subset is assigned a longer array.
    if (!(index >= 0) || position === 'length') return stepDown(source, position);
    const rows = whole.peek();
    if (step?.findIn(rows) !== index) step = new FieldStep(subsets.get(source)?.key, rows, index);
    return stepDown(whole, step, source);
  };
}

/** A writable signal for the part of `source` that one step leads to. */
export function partSignal(source: Signal, step: Step): Signal {
  const token = computed(() => tokenOf(partIn(source.value, step)));
  const get = (): unknown => {
    token.value;
    return untracked(() => partIn(source.value, step));
  };
  const made = derivedSignal(get, (value) => write([addressOf(made), () => value]));
  addresses.set(
    made,
    subsets.has(source) ? addressInSubset(source, step as PropertyKey) : () => stepDown(source, step),
  );
  addBinder(made);
  return made;
}
