// A control that is bound to a field tells a load, which is a write to the field's source, from an edit.

import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import { RowStep } from '@quoin/dom/addresses';
import { bindControl, controlRecordOf } from '@quoin/dom/controls';
import { binders } from './binders.ts';
import { type AddressedChange, addressOf, write, writesTo } from './write.ts';

/** What a reset is to write, by the row that it goes to. An edit may move one row from its position in a subset, and bring another. */
type Loaded = Map<unknown, AddressedChange>;

function remember(loaded: Loaded, field: Signal): Loaded {
  const value = field.peek();
  const address = untracked(() => addressOf(field));
  const row = address.steps.findLast((step) => step instanceof RowStep);
  return loaded.has(row) ? loaded : loaded.set(row, [address, () => value]);
}

/** Gives a new map at each load. */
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
        // What is not yet committed was meant for the record that was there before.
        if (last?.every((each, index) => !Object.is(each, now[index]))) controlRecordOf(el).isTyping = false;
        bindControl(el, now[0]);
        last = now;
      },
    );
  });
}
