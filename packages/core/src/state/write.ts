// Writes through fields. A write replaces the value of the root signal with a changed copy.

import { batch, computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import {
  keyedRowsOf,
  locate,
  partAt,
  partOf,
  RowStep,
  type Step,
  warnOfLostRow,
  withPart,
  withPartAt,
} from '@quoin/dom/addresses';
import { entryOf } from '@quoin/dom/support';

export interface Address {
  root: Signal;
  steps: Step[];
  /** The signals that the steps lead through. The write is no load for their fields. */
  holders: Signal[];
}

/** For each field, the function that takes its address. */
export const addresses: WeakMap<Signal, () => Address> = new WeakMap();

export function addressOf(signal: Signal): Address {
  return addresses.get(signal)?.() ?? { root: signal, steps: [], holders: [] };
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

const writes = new WeakMap<Signal, Writes>();

export function writesTo(signal: Signal): Writes {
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

export type AddressedChange = [address: Address, change: (value: never) => unknown];

/** Makes several changes as one write. Returns false, and changes nothing, if a row is gone. */
export function write(...changes: AddressedChange[]): boolean {
  return inOneWrite(() => writeAll(changes));
}

function writeAll(changes: AddressedChange[]): boolean {
  const located = changes.map(([address, change]) => ({
    ...address,
    change,
    keys: locate(address.root, address.steps) as PropertyKey[],
  }));
  if (located.some(({ keys }) => !keys)) {
    if (DEV) warnOfLostRow();
    return false;
  }
  const values = new Map<Signal, unknown>();
  // The deepest change goes first, since a change to an array moves the rows inside that array, and nothing outside.
  for (const { root, steps, keys, change } of located.sort((a, b) => b.keys.length - a.keys.length)) {
    let value = values.has(root) ? values.get(root) : root.value;
    if (keys.length) {
      // A signal at the end of the way is a value like any other, and is replaced.
      const [outer, key] = [keys.slice(0, -1), keys[keys.length - 1]];
      const holder = partAt(value, outer);
      value = withPartAt(value, outer, withPart(holder, key, change(partOf(holder, key) as never)));
    } else value = change(value as never);
    values.set(root, value);
    steps.forEach((step, depth) => {
      if (step instanceof RowStep) step.moveTo(partAt(value, keys.slice(0, depth)) as unknown[], keys[depth] as number);
    });
  }
  const holders = located.flatMap((each) => each.holders);
  // In a batch, a holder may not have seen the write before this one yet.
  for (const holder of holders) writesTo(holder).load.value;
  // A collection may refuse its rows, and must do so before any root is written.
  const plans = [...values].map(
    ([root, value]) => keyedRowsOf?.(root)?.root.plan(value as []) ?? (() => (root.value = value)),
  );
  for (const apply of plans) apply();
  for (const holder of holders) writesTo(holder).copy = tokenOf(holder.value);
  return true;
}

/** Makes some writes one update, and subscribes to nothing that they read. */
export const inOneWrite = <Result>(writes: () => Result): Result => untracked(() => batch(writes));
