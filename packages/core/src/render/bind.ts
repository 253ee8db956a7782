import type { Signal } from '@preact/signals-core';
import { boundState, current, driveControl, Handlers, picks, type Spec, suppliedValue } from '@quoin/dom/internal';
import { Watcher } from '../ownership/watcher.ts';

/** What the user has made of the control, in the form that the signal holds. */
function readControl(el: HTMLInputElement, state: unknown): unknown {
  const { type, checked } = el;
  if (el.localName === 'select') {
    const values = [...(el as Element as HTMLSelectElement).selectedOptions].map(suppliedValue);
    if (!el.multiple) return values[0] ?? null;
    // Both `input` and `change` report one choice.
    const isSame = Array.isArray(state) && state.length === values.length && values.every((each) => picks(state, each));
    return isSame ? state : values;
  }
  if (type === 'number' || type === 'range') return Number.isNaN(el.valueAsNumber) ? null : el.valueAsNumber;
  if (type !== 'radio' && type !== 'checkbox') return el.value;
  const value = suppliedValue(el);
  if (type === 'radio') return checked ? value : state;
  if (!Array.isArray(state)) return checked;
  if (picks(state, value) === checked) return state;
  return checked ? [...state, value] : state.filter((each) => !picks(each, value));
}

/** Keeps a control and a signal in step, both ways. */
export class Binding extends Watcher {
  readonly #el: HTMLInputElement;
  readonly #handlers: Handlers;
  #spec: Spec = {};
  #isComposing = false;

  constructor(el: Element) {
    super();
    this.#el = el as HTMLInputElement;
    const store = (): void => {
      const state = this.#spec.bind as Signal;
      state.value = readControl(this.#el, state.peek());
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

  update(spec: Spec): void {
    const el = this.#el;
    this.#spec = spec;
    this.watch(
      () => boundState(current(spec.bind), el.type, current(spec.value) ?? suppliedValue(el)),
      // Writing the value would end the composition.
      ([name, value]) => this.#isComposing || driveControl(el, name, value),
    );
  }

  override end(): void {
    this.#handlers.set();
    super.end();
  }
}
