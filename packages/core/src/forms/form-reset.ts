import { batch } from '@preact/signals-core';
import { type Binding, bindControl, controlRecordOf, controlRecords, resetControls } from '@quoin/dom/controls';
import { unshadowed } from '@quoin/dom/support';

/** The binding of a signal. The binding of a row's field has none of these members, since a reset leaves rows as they are. */
export interface ResetBinding extends Binding {
  /** Counts up as controls are bound. */
  order: number;
  signal: { peek(): unknown };
  reset(): void;
}

const bindingOf = (el: Element): ResetBinding | undefined => controlRecords.get(el)?.binding as ResetBinding;

/** The browser is about to reset a control to its default, so this makes the default equal to what the control shows. */
function keepAsDefault(el: Element): void {
  const input = el as HTMLInputElement;
  if (el.localName === 'select') {
    for (const option of (el as HTMLSelectElement).options) option.defaultSelected = option.selected;
  } else if (/^(checkbox|radio)$/.test(input.type)) input.defaultChecked = input.checked;
  else if (/^(input|textarea)$/.test(el.localName)) input.defaultValue = input.value;
}

function reset(form: HTMLFormElement): void {
  const controls = [...new Set([...unshadowed(form).elements, ...form.querySelectorAll('*')])].filter(bindingOf);
  const bindings = (controls.map(bindingOf) as ResetBinding[])
    .filter(({ signal }) => signal)
    // Of the controls that share a signal, the one that was bound first decides.
    .sort((a, b) => b.order - a.order);
  // The typing ends first, or a list would keep its row in place for it.
  for (const el of controls) controlRecordOf(el).isTyping = controlRecordOf(el).isEntering = false;
  batch(() => {
    for (const binding of bindings) binding.reset();
  });
  const show = (): void => {
    for (const el of controls) {
      const signal = bindingOf(el)?.signal;
      if (signal) bindControl(el, signal.peek());
    }
    resetControls(controls);
  };
  show();
  controls.forEach(keepAsDefault);
  // No default can say that a select has nothing chosen, or what a custom element holds.
  setTimeout(show);
}

/** Resets a form's bindings in the last listener that the event reaches, since any earlier listener may cancel the reset. */
export function onReset(event: Event): void {
  const path = event.composedPath();
  const stop = (): void => {
    for (const node of path) node.removeEventListener('reset', decide);
  };
  const decide = (later: Event): void => {
    if (later !== event || (!event.cancelBubble && event.currentTarget !== path.at(-1))) return;
    stop();
    if (!event.defaultPrevented && (event.target as Element).localName === 'form')
      reset(event.target as HTMLFormElement);
  };
  for (const node of path) node.addEventListener('reset', decide);
  setTimeout(stop);
}
