import type { Signal } from '@preact/signals-core';
import { bindControl, controlRecordOf, controlRecords, type Edit, isCustom, isEditable } from '@quoin/dom/controls';
import { type Stop, warnOnce } from '@quoin/dom/support';
import { Watcher } from '../ownership/watcher.ts';
import { binders } from '../state/binders.ts';
import type { ResetBinding } from './form-reset.ts';
import { listenToControls } from './listen.ts';

let nextOrder = 0;

/** A control that is bound to a signal. The signal is its address, so the binding is its own edit. */
export interface SignalBinding extends ResetBinding, Edit {
  end: Stop;
}

/** Keeps a control and a signal in step, both ways. */
export function bindSignal(el: Element, signal: Signal): SignalBinding {
  if (DEV && !('value' in el || isCustom(el) || isEditable(el))) {
    warnOnce(`A <${el.localName}> has nothing to bind. Bind a control, or make it contenteditable`);
  }
  const record = controlRecordOf(el);
  const first = signal.peek();
  const watcher = new Watcher();
  const stopListening = listenToControls(el);
  const binding: SignalBinding = {
    signal,
    isLazy: false,
    order: nextOrder++,
    editOf: () => binding,
    write(change) {
      signal.value = change(signal.peek());
    },
    group: () =>
      [...(el.getRootNode() as Element).querySelectorAll<HTMLInputElement>(el.localName)].filter(
        (other) => (controlRecords.get(other)?.binding as SignalBinding)?.signal === signal,
      ),
    reset: () => (signal.value = first),
    end() {
      record.binding = undefined;
      record.isTyping = false;
      stopListening();
      watcher.end();
    },
  };
  record.binding = binding;
  watcher.watch(
    () => signal.value,
    (data) => bindControl(el, data),
  );
  binders.get(signal)?.(el, binding, watcher);
  return binding;
}
