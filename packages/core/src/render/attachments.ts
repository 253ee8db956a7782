import type { Signal } from '@preact/signals-core';
import { unbindControl } from '@quoin/dom/controls';
import { Handlers } from '@quoin/dom/events';
import { callRef, type Directives, type Ref, refsOf, signalOf } from '@quoin/dom/specs';
import { bindSignal, type SignalBinding } from '../forms/bind.ts';
import { attempt, Watcher } from '../ownership/watcher.ts';

/** The binding, handlers and refs of an element, which must end with the element. */
export class Attachments {
  readonly #el: Element;
  #binding: SignalBinding | undefined;
  #handlers: Handlers | undefined;
  readonly #refs = new Map<Ref, Watcher>();

  constructor(el: Element) {
    this.#el = el;
  }

  /** Starts what is new, and ends what is no longer there. */
  set(directives: Directives = {}): void {
    const { on, ref } = directives;
    const el = this.#el;
    const refs = refsOf(ref);
    for (const [old, owner] of this.#refs) if (!refs.includes(old) && this.#refs.delete(old)) owner.end();
    if (!WITHOUT_CONTROLS) {
      const signal = signalOf(directives) as Signal | undefined;
      if ((signal || undefined) !== this.#binding?.signal) {
        this.#binding?.end();
        this.#binding = signal ? bindSignal(el, signal) : undefined;
        if (!signal) unbindControl(el);
      }
      if (this.#binding) this.#binding.isLazy = !directives.bind;
    }
    if (on || this.#handlers) attempt(() => (this.#handlers ??= new Handlers(el)).set(on));
    for (const each of refs) {
      if (this.#refs.has(each)) continue;
      const owner = new Watcher();
      this.#refs.set(each, owner);
      owner.whenPlaced(() => callRef(each, el));
    }
  }

  end(): void {
    this.#handlers?.set();
    this.#binding?.end();
    for (const owner of this.#refs.values()) owner.end();
  }
}
