// Has the page follow the settings of `Format`, with one subscription for all the rows of a list.

import { type Signal, signal } from '@preact/signals-core';
import { runOwned, setFormatTracker } from '@quoin/dom/support';
import { afterOtherEffects, currentWatcher, Watcher } from '../ownership/watcher.ts';
import { Fragment } from './fragment.ts';

/** What is needed of a list. */
export interface FormattedList extends Fragment {
  follower?: Follower;
  readonly source: { view: unknown };
  refresh(): void;
}

/** The settings as the page was last told of them, and as they are. */
const announced = /* @__PURE__ */ signal('');
let latest = '';

/** Renders a list's rows again when the settings change. */
export class Follower {
  readonly #watcher: Watcher;
  /**
   * The rows read this signal, for the sake of any computed that they read the settings through. It is held weakly,
   * so without such a computed it is collected, and the rows' effects with it.
   */
  #standIn: WeakRef<Signal> | undefined;

  constructor(list: FormattedList) {
    let runs = 0;
    this.#watcher = runOwned(list.watcher, () => new Watcher());
    this.#watcher.watch(
      () => announced.value,
      () => {
        if (!runs++) return;
        this.#expire();
        list.refresh();
        // That has run a function only for rows that are new.
        if (typeof list.source.view !== 'function') return;
        for (const row of list.children) if (row instanceof Fragment) row.update(row);
      },
    );
  }

  read(): void {
    let standIn = this.#standIn?.deref();
    if (!standIn) this.#standIn = new WeakRef((standIn = signal()));
    standIn.value;
  }

  #expire(): void {
    const standIn = this.#standIn?.deref();
    this.#standIn = undefined;
    if (standIn) standIn.value = true;
  }

  end(): void {
    this.#watcher.end();
    this.#expire();
  }
}

export function trackFormat(): void {
  setFormatTracker({
    read() {
      const list = currentWatcher()?.parent?.list as FormattedList | undefined;
      if (list) (list.follower ??= new Follower(list)).read();
      else announced.value;
    },
    changed(state) {
      latest = state;
      const announce = (): unknown => (announced.value = latest);
      // A renderer may borrow another locale for a moment, which must not start it again.
      if (currentWatcher()) afterOtherEffects(announce);
      else announce();
    },
  });
}
