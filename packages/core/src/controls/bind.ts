import type { Signal } from '@preact/signals-core';
import { bindControl, unbindControl } from '@quoin/dom/controls';
import { Handlers } from '@quoin/dom/events';
import { own } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { EDIT_EVENTS, takeEdit } from './edits.ts';
import { followResets } from './form-reset.ts';

/** Keeps a control and a signal in step, both ways. */
export class Binding {
  readonly #el: Element;
  readonly #handlers: Handlers;
  #watchers: Watcher[] = [];
  signal: Signal | undefined;

  constructor(el: Element) {
    this.#el = el;
    const hear = (event: Event): void => {
      const { signal } = this;
      if (signal) takeEdit(event, el, { read: () => signal.peek(), write: (value) => (signal.value = value) });
    };
    this.#handlers = new Handlers(el);
    this.#handlers.set(Object.fromEntries(EDIT_EVENTS.map((type) => [type, hear])));
  }

  /** With no signal, the control goes back to what its attributes say. */
  bindTo(signal: Signal | undefined): void {
    if (signal === this.signal) return;
    const el = this.#el;
    this.#stop();
    this.signal = signal;
    if (!signal) {
      unbindControl(el);
      return;
    }
    const [shows, resets] = (this.#watchers = [new Watcher(), new Watcher()]);
    const first = signal.peek();
    shows.watch(
      () => signal.value,
      (state) => bindControl(el, state),
    );
    resets.whenPlaced(() => own(followResets(el, signal, first)));
  }

  #stop(): void {
    for (const watcher of this.#watchers) watcher.end();
  }

  end(): void {
    this.#handlers.set();
    this.#stop();
  }
}
