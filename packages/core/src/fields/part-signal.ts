// The signals that `field` gives.

import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import type { Address, Step } from '../data/address.ts';
import { derivedSignal } from '../data/derived-signal.ts';
import { partOf } from '../data/parts.ts';
import type { RowSource } from '../data/row-source.ts';
import { RowStep } from '../data/row-step.ts';
import type { StepMaker } from '../data/rows.ts';
import { BINDING } from '../forms/bind.ts';
import { FieldBinding } from './field-binding.ts';
import { FieldStep } from './field-step.ts';
import { addresses, addressOf, type FieldAddress, tokenOf, updateFields } from './loads.ts';

/** An address, taken from the outermost root: its own root may be a field too. */
function fromOutermost({ root, steps }: Address, ...holders: ReadonlySignal[]): FieldAddress {
  const outer = addressOf(root as Signal);
  return { ...outer, steps: [...outer.steps, ...steps], holders: [...outer.holders, root as Signal, ...holders] };
}

/** The part that a step leads to. */
function partIn(holder: unknown, step: Step): unknown {
  if (!(step instanceof RowStep)) return partOf(holder, step);
  const index = Array.isArray(holder) ? step.findIn(holder) : -1;
  if (index < 0) return undefined;
  step.moveTo(holder as unknown[], index);
  return step.record;
}

function fieldSignal(read: () => unknown, takeAddress: () => FieldAddress): Signal {
  const token = computed(() => tokenOf(read()));
  const get = (): unknown => {
    token.value;
    return untracked(read);
  };
  const made = derivedSignal(get, (value) => updateFields([untracked(takeAddress), () => value]));
  addresses.set(made, takeAddress);
  return Object.assign(made, { [BINDING]: FieldBinding });
}

/** A writable signal for the part of `holder` that one step leads to. */
export function partSignal(holder: Signal, step: Step): Signal {
  return fieldSignal(
    () => partIn(holder.value, step),
    () => fromOutermost({ root: holder, steps: [step] }),
  );
}

/** A writable signal for a position in a subset or a collection. Its address is that of the row that stands there at the time. */
export function positionSignal(holder: Signal, source: RowSource, position: number): Signal {
  const versions = computed(source.read);
  let step: RowStep | undefined;
  const stepTo: StepMaker = (array, index) =>
    (step = step?.findIn(array) === index ? step : new FieldStep(source.key, array, index));
  return fieldSignal(
    () => versions.value.at(position),
    () =>
      position < versions.peek().length
        ? fromOutermost(versions.peek().addressAt(position, stepTo), versions)
        : // Where no row stands, the holder is assigned a longer array.
          fromOutermost({ root: holder, steps: [position] }),
  );
}
