import type { Signal } from '@preact/signals-core';
import {
  bindControl,
  isCustom,
  isEditable,
  listenForEdits,
  release,
  type Store,
  stores,
  unbindControl,
} from '@quoin/dom/controls';
import { own, type Stop, warnOnce } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { loads } from '../state/loads.ts';
import { followResets } from './form-reset.ts';

/** Keeps a control and a signal in step, both ways. */
export class Binding implements Store {
  readonly #el: Element;
  readonly #stopListening: Stop;
  #watchers: Watcher[] = [];
  #signal: Signal | undefined;
  isLazy = false;

  constructor(el: Element) {
    this.#el = el;
    this.#stopListening = listenForEdits(el);
    if (DEV && !('value' in el || isCustom(el) || isEditable(el))) {
      warnOnce(`A <${el.localName}> has nothing to bind. Bind a control, or make it contenteditable`);
    }
  }

  read(): unknown {
    return this.#signal?.peek();
  }

  write(value: unknown): void {
    (this.#signal as Signal).value = value;
  }

  readonly group = (): HTMLInputElement[] =>
    [...(this.#el.getRootNode() as Element).querySelectorAll<HTMLInputElement>(this.#el.localName)].filter((el) => {
      const store = stores.get(el) as Binding | undefined;
      return store && store.#signal === this.#signal;
    });

  /** With no signal, the control goes back to what its attributes say. */
  bindTo(signal: Signal | undefined, isLazy: boolean): void {
    this.isLazy = isLazy;
    if (signal === this.#signal) return;
    const el = this.#el;
    this.#stop();
    this.#signal = signal;
    if (!signal) {
      unbindControl(el);
      return;
    }
    stores.set(el, this);
    const [shows, resets] = (this.#watchers = [new Watcher(), new Watcher()]);
    const load = loads.get(signal);
    const first = signal.peek();
    let last: unknown[] = [];
    shows.watch(
      () => [signal.value, load?.value],
      (now) => {
        // What is not yet committed was meant for the record that was there before.
        if (now.every((each, index) => !Object.is(each, last[index]))) release(el, 'lazy');
        bindControl(el, now[0]);
        last = now;
      },
    );
    resets.whenPlaced(() => own(followResets(el, signal, () => (load ? load.peek().value : first))));
  }

  #stop(): void {
    stores.delete(this.#el);
    release(this.#el, 'lazy');
    for (const watcher of this.#watchers) watcher.end();
  }

  end(): void {
    this.#stopListening();
    this.#stop();
  }
}
