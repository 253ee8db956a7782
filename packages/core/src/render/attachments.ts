import type { Signal } from '@preact/signals-core';
import { callRef, Handlers, type Ref, refsOf, type Spec } from '@quoin/dom/internal';
import { attempt, Watcher } from '../ownership/watcher.ts';
import { Binding } from './bind.ts';

export type Wishes = Pick<Spec, 'on' | 'ref' | 'bind'>;

/** What lives on beside an element, and must end with it: its binding, its handlers and its refs. */
export class Attachments {
  readonly #el: Element;
  #binding: Binding | undefined;
  #handlers: Handlers | undefined;
  readonly #refs = new Map<Ref, Watcher>();

  constructor(el: Element) {
    this.#el = el;
  }

  /** Starts what is new, and ends what is no longer wished for. */
  set({ on, ref, bind }: Wishes = {}): void {
    const el = this.#el;
    const refs = refsOf(ref);
    for (const [old, owner] of this.#refs) if (!refs.includes(old) && this.#refs.delete(old)) owner.end();
    // Before `on`, so that a handler finds the signal already written.
    if (bind || this.#binding) (this.#binding ??= new Binding(el)).bindTo((bind ?? undefined) as Signal | undefined);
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
