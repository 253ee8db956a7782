// A control that is bound to a field tells a load, which is a write to the field's source, from an edit.

import { computed, type ReadonlySignal, type Signal, untracked } from '@preact/signals-core';
import { bindControl, controlRecordOf, type Edit, forgetRecord } from '@quoin/dom/controls';
import { entryOf, runOwned } from '@quoin/dom/support';
import { locate, partAt } from '../data/address.ts';
import { RowStep } from '../data/row-step.ts';
import { SignalBinding } from '../forms/bind.ts';
import { Watcher } from '../ownership/watcher.ts';
import { addressOf, type FieldChange, updateFields, writesTo } from './loads.ts';
import { isSameRecord, type Place } from './same-record.ts';

/** The writes that a reset must make, by row. There can be several, since an edit may bring another row to a position in a subset. */
type Loaded = Map<unknown, FieldChange>;

function remember(loaded: Loaded, field: Signal): Loaded {
  const value = field.peek();
  const address = untracked(() => addressOf(field));
  const row = address.steps.findLast((step) => step instanceof RowStep) ?? address.root;
  return loaded.has(row) ? loaded : loaded.set(row, [address, () => value]);
}

const loadSignals = new WeakMap<Signal, ReadonlySignal<Loaded>>();

/** A signal whose value is a new map after each load of the field's source. */
function loadsOf(field: Signal): ReadonlySignal<Loaded> {
  return entryOf(loadSignals, field, () =>
    computed(() => {
      for (const holder of untracked(() => addressOf(field)).holders) writesTo(holder).load.value;
      return remember(new Map(), field);
    }),
  );
}

/** Reads where a field stands, and subscribes to all that holds the field. */
function placeOf(field: Signal): Place {
  const address = untracked(() => addressOf(field));
  for (const holder of address.holders) holder.value;
  const keys = locate(address.root, address.steps) ?? [];
  return { ...address, levels: address.steps.map((_, depth) => partAt(address.root, keys.slice(0, depth))) };
}

/** Drops the typing in a control whenever a load brings another record. */
function watchRecord(el: Element, field: Signal): Watcher {
  const watcher = new Watcher();
  let last: [Place, Loaded] | undefined;
  watcher.watch(
    (): [Place, Loaded] => [placeOf(field), loadsOf(field).value],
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

export class FieldBinding extends SignalBinding {
  /** Only a control that the user has gone to follows every write to the source. */
  #recordWatcher: Watcher | undefined;

  override start(): void {
    const { control, signal } = this;
    let lastLoad: Loaded | undefined;
    this.watcher.watch(
      () => [signal.value, loadsOf(signal).value] as const,
      ([data, load]) => {
        if (load !== lastLoad) controlRecordOf(control).blank = undefined;
        lastLoad = load;
        bindControl(control, data);
      },
    );
  }

  override editOf(): Edit {
    this.#recordWatcher ??= runOwned(this.watcher.parent, () => watchRecord(this.control, this.signal));
    return this;
  }

  override write(change: (data: unknown) => unknown): void {
    remember(loadsOf(this.signal).peek(), this.signal);
    super.write(change);
  }

  override reset(): void {
    for (const change of [...loadsOf(this.signal).peek().values()].reverse()) updateFields(change);
  }

  override end(): void {
    this.#recordWatcher?.end();
    super.end();
  }
}
