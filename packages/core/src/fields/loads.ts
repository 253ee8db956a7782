// Tells a load, which is any other write to a signal, from an edit through one of the signal's fields.

import { computed, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { entryOf } from '@quoin/dom/support';
import type { Address } from '../data/address.ts';
import { sourceOf } from '../data/row-source.ts';
import { inOneWrite, update } from '../data/update.ts';

export interface FieldAddress extends Address {
  /** The signals that the steps lead through. A write to the address is no load for their fields. */
  holders: ReadonlySignal[];
}

export type FieldChange = [address: FieldAddress, change: (value: never) => unknown];

/** For each field, the function that takes its address. */
export const addresses: WeakMap<Signal, () => FieldAddress> = new WeakMap();

export function addressOf(signal: Signal): FieldAddress {
  return addresses.get(signal)?.() ?? { root: signal, steps: [], holders: [], plan: sourceOf(signal).plan };
}

const tokens = new WeakMap<object, object>();

/** Stands for a value where the value itself would keep an object alive, or where NaN would be taken for a change. */
export function tokenOf(value: unknown): unknown {
  if (Number.isNaN(value)) return tokens;
  return Object(value) === value ? entryOf(tokens, value as object, () => ({})) : value;
}

/** The bookkeeping for a signal that has fields. Only tokens are kept, so that data which has left the signal can be collected. */
interface Writes {
  /** The token of the copy that one of the fields last wrote. */
  copy?: unknown;
  /** Changes at each write that does not come from one of the fields. */
  load: ReadonlySignal<object>;
}

const writes = new WeakMap<ReadonlySignal, Writes>();

export function writesTo(signal: ReadonlySignal): Writes {
  return entryOf(writes, signal, () => {
    let load = {};
    const made: Writes = {
      load: computed(() => {
        if (tokenOf(signal.value) === made.copy && made.copy) return load;
        made.copy = undefined;
        return (load = {});
      }),
    };
    return made;
  });
}

/** `update`, for changes that are no load. */
export function updateFields(...changes: FieldChange[]): void {
  const holders = changes.flatMap(([address]) => address.holders);
  inOneWrite(() => {
    // In a batch, a holder may not have seen the write before this one yet.
    for (const holder of holders) writesTo(holder).load.value;
    if (update(...changes)) for (const holder of holders) writesTo(holder).copy = tokenOf(holder.value);
  });
}
