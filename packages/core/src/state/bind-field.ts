// A control that is bound to a field tells a load, which is a write to the field's source, from an edit.

import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import { RowStep } from '@quoin/dom/addresses';
import { bindControl, controlRecordOf } from '@quoin/dom/controls';
import { binders } from './binders.ts';
import { type AddressedChange, addressOf, write, writesTo } from './write.ts';

/** The writes that a reset must make, by row. There can be several, since an edit may bring another row to a position in a subset. */
type Loaded = Map<unknown, AddressedChange>;

function remember(loaded: Loaded, field: Signal): Loaded {
  const value = field.peek();
  const address = untracked(() => addressOf(field));
  const row = address.steps.findLast((step) => step instanceof RowStep);
  return loaded.has(row) ? loaded : loaded.set(row, [address, () => value]);
}

/** A signal whose value is a new map after each load of the field's source. */
function loadsOf(field: Signal): ReadonlySignal<Loaded> {
  return computed(() => {
    for (const holder of untracked(() => addressOf(field)).holders) writesTo(holder).load.value;
    return remember(new Map(), field);
  });
}

export function addBinder(field: Signal): void {
  let known: ReadonlySignal<Loaded> | undefined;
  binders.set(field, (el, binding, watcher) => {
    const loads = (known ??= loadsOf(field));
    const writeField = binding.write;
    binding.write = (change) => {
      remember(loads.peek(), field);
      writeField(change);
    };
    binding.reset = () => {
      for (const change of [...loads.peek().values()].reverse()) write(change);
    };
    let last: unknown[] | undefined;
    watcher.watch(
      () => [field.value, loads.value],
      (now) => {
        // A load has changed the value, so any typing that is not committed was meant for the previous record.
        if (last?.every((each, index) => !Object.is(each, now[index]))) controlRecordOf(el).isTyping = false;
        bindControl(el, now[0]);
        last = now;
      },
    );
  });
}
