import type { Signal } from '@preact/signals-core';
import { bindControl, pickerOf, suppliedValue, unbindControl } from '@quoin/dom/controls';
import { Handlers } from '@quoin/dom/events';
import { own } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { followResets } from './form-reset.ts';

/** What the user has made of the control, in the form that the signal holds. */
function readControl(el: HTMLInputElement, state: unknown): unknown {
  const { type, checked } = el;
  if (el.localName === 'select') {
    const values = [...(el as Element as HTMLSelectElement).selectedOptions].map(suppliedValue);
    if (!el.multiple) return values[0] ?? null;
    // Both `input` and `change` report one choice.
    return Array.isArray(state) && state.length === values.length && values.every(pickerOf(state)) ? state : values;
  }
  if ((type === 'number' || type === 'range') && 'valueAsNumber' in el) {
    return Number.isNaN(el.valueAsNumber) ? null : el.valueAsNumber;
  }
  if (type !== 'radio' && type !== 'checkbox') return el.value;
  const value = suppliedValue(el);
  if (type === 'radio') return checked ? value : state;
  if (!Array.isArray(state)) return checked;
  if (pickerOf(state)(value) === checked) return state;
  return checked ? [...state, value] : state.filter((each) => !pickerOf(each)(value));
}

/** Keeps a control and a signal in step, both ways. */
export class Binding {
  readonly #el: HTMLInputElement;
  readonly #handlers: Handlers;
  #watchers: Watcher[] = [];
  signal: Signal | undefined;
  #isComposing = false;

  constructor(el: Element) {
    this.#el = el as HTMLInputElement;
    const store = (): void => {
      if (this.signal) this.signal.value = readControl(this.#el, this.signal.peek());
    };
    this.#handlers = new Handlers(el);
    this.#handlers.set({
      input: store,
      change: store,
      compositionstart: () => (this.#isComposing = true),
      compositionend: () => {
        this.#isComposing = false;
        store();
      },
    });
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
      // Writing the value would end the composition.
      (state) => this.#isComposing || bindControl(el, state),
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
