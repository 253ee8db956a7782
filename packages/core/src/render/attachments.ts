import type { Signal } from '@preact/signals-core';
import { Handlers } from '@quoin/dom/events';
import { callRef } from '@quoin/dom/nodes';
import { type Ref, refsOf, signalOf, type Wishes } from '@quoin/dom/specs';
import { type Bound, controls } from '../optional/controls.ts';
import { attempt, Watcher } from '../ownership/watcher.ts';

/** What lives on beside an element, and must end with it: its binding, its handlers and its refs. */
export class Attachments {
  readonly #el: Element;
  #binding: Bound | undefined;
  #handlers: Handlers | undefined;
  readonly #refs = new Map<Ref, Watcher>();

  constructor(el: Element) {
    this.#el = el;
  }

  /** Starts what is new, and ends what is no longer wished for. */
  set(wishes: Wishes = {}): void {
    const { on, ref } = wishes;
    const bind = signalOf(wishes);
    const el = this.#el;
    const refs = refsOf(ref);
    for (const [old, owner] of this.#refs) if (!refs.includes(old) && this.#refs.delete(old)) owner.end();
    if (bind || this.#binding)
      (this.#binding ??= controls.binding(el)).bindTo(bind as Signal | undefined, !wishes.bind);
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
