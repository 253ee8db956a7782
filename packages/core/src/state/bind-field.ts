// A control that is bound to a field tells a load, which is a write to the field's source, from an edit.

import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import { locate, partAt, RowStep } from '@quoin/dom/addresses';
import { bindControl, controlRecordOf, forgetRecord } from '@quoin/dom/controls';
import { runOwned } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { binders } from './binders.ts';
import { isSameRecord, type Place } from './same-record.ts';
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

/** Reads where a field stands, and subscribes to all that holds the field. */
function placeOf(field: Signal): Place {
  const address = untracked(() => addressOf(field));
  for (const holder of address.holders) holder.value;
  const keys = locate(address.root, address.steps) ?? [];
  return { ...address, levels: address.steps.map((_, depth) => partAt(address.root, keys.slice(0, depth))) };
}

/** Drops the typing in a control whenever a load brings another record. */
function watchRecord(el: Element, field: Signal, loads: ReadonlySignal<Loaded>): Watcher {
  const watcher = new Watcher();
  let last: [Place, Loaded] | undefined;
  watcher.watch(
    (): [Place, Loaded] => [placeOf(field), loads.value],
    (now) => {
      if (last && last[1] !== now[1] && !isSameRecord(last[0], now[0])) {
        forgetRecord(el);
        bindControl(el, field.peek());
      }
      last = now;
    },
  );
  return watcher;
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
    // Only a control that the user has gone to follows every write to the source.
    let recordWatcher: Watcher | undefined;
    binding.editOf = () => {
      recordWatcher ??= runOwned(watcher.parent, () => watchRecord(el, field, loads));
      return binding;
    };
    const { end } = binding;
    binding.end = () => {
      recordWatcher?.end();
      end();
    };
    let lastLoad: Loaded | undefined;
    watcher.watch(
      () => [field.value, loads.value] as const,
      ([data, load]) => {
        if (load !== lastLoad) controlRecordOf(el).blank = undefined;
        lastLoad = load;
        bindControl(el, data);
      },
    );
  });
}
