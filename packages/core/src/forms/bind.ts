import type { Signal } from '@preact/signals-core';
import { bindControl, controlRecordOf, controlRecords, type Edit, isCustom, isEditable } from '@quoin/dom/controls';
import { warnOnce } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import type { ResetBinding } from './form-reset.ts';
import { listenToControls } from './listen.ts';

let nextOrder = 0;

/** Keeps a control and a signal in step, both ways. The signal is its address, so the binding is its own edit. */
export class SignalBinding implements ResetBinding, Edit {
  declare readonly control: Element;
  declare readonly signal: Signal;
  isLazy = false;
  readonly order: number = nextOrder++;
  protected readonly watcher: Watcher = new Watcher();
  readonly #first: unknown;
  readonly #stopListening: () => void;

  constructor(control: Element, signal: Signal) {
    this.control = control;
    this.signal = signal;
    this.#first = signal.peek();
    this.#stopListening = listenToControls(control);
    controlRecordOf(control).binding = this;
  }

  start(): void {
    this.watcher.watch(
      () => this.signal.value,
      (data) => bindControl(this.control, data),
    );
  }

  editOf(): Edit {
    return this;
  }

  write(change: (data: unknown) => unknown): void {
    this.signal.value = change(this.signal.peek());
  }

  group(): HTMLInputElement[] {
    const { control, signal } = this;
    return [...(control.getRootNode() as Element).querySelectorAll<HTMLInputElement>(control.localName)].filter(
      (other) => (controlRecords.get(other)?.binding as SignalBinding)?.signal === signal,
    );
  }

  reset(): void {
    this.signal.value = this.#first;
  }

  end(): void {
    Object.assign(controlRecordOf(this.control), { binding: undefined, isTyping: false });
    this.#stopListening();
    this.watcher.end();
  }
}

/** The property through which a signal brings a subclass of its own. An app with no `field` thus has none of the code for fields. */
export const BINDING: unique symbol = Symbol();

export function bindSignal(el: Element, signal: Signal & { [BINDING]?: typeof SignalBinding }): SignalBinding {
  if (DEV && !('value' in el || isCustom(el) || isEditable(el))) {
    warnOnce(`A <${el.localName}> has nothing to bind. Bind a control, or make it contenteditable`);
  }
  const binding = new (signal[BINDING] ?? SignalBinding)(el, signal);
  binding.start();
  return binding;
}
