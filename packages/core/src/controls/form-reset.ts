import { batch, type Signal } from '@preact/signals-core';
import { bindControl, resetControls } from '@quoin/dom/controls';
import { entryOf, type Stop, unshadowed } from '@quoin/dom/support';

/** The signal of a bound control, and what a reset takes it back to. */
interface Start {
  signal: Signal;
  value(): unknown;
  order: number;
}

const starts = new WeakMap<Element, Start>();
const listeners = new WeakMap<Node, { count: number }>();
let nextOrder = 0;

/** Makes what a control shows the default, to which the browser is about to reset it. */
function keepAsDefault(el: Element): void {
  const input = el as HTMLInputElement;
  if (el.localName === 'select') {
    for (const option of (el as HTMLSelectElement).options) option.defaultSelected = option.selected;
  } else if (/^(checkbox|radio)$/.test(input.type)) input.defaultChecked = input.checked;
  else if (/^(input|textarea)$/.test(el.localName)) input.defaultValue = input.value;
}

function reset(form: HTMLFormElement): void {
  const controls = [...new Set([...unshadowed(form).elements, ...form.querySelectorAll('*')])].filter((el) =>
    starts.has(el),
  );
  const firsts = new Map<Signal, unknown>();
  // Of the controls that share a signal, the one that was bound first decides.
  for (const { signal, value } of controls.map((el) => starts.get(el) as Start).sort((a, b) => b.order - a.order)) {
    firsts.set(signal, value());
  }
  const show = (): void => {
    for (const el of controls) if (starts.has(el)) bindControl(el, starts.get(el)?.signal.peek());
    resetControls(controls);
  };
  batch(() => {
    for (const [signal, value] of firsts) signal.value = value;
  });
  show();
  controls.forEach(keepAsDefault);
  // No default can say that a select has nothing chosen, or what a custom element holds.
  setTimeout(show);
}

/** Waits for the last listener that the event will reach, since any before it may cancel the reset. */
function onReset(event: Event): void {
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

/** Has a form's reset put `signal` back to `value()`, for as long as `el` is bound to it. */
export function followResets(el: Element, signal: Signal, value: () => unknown): Stop {
  // A control that is not in a page yet will most likely join its document.
  const roots = new Set([el.getRootNode(), el.ownerDocument]);
  starts.set(el, { signal, value, order: nextOrder++ });
  for (const root of roots) {
    if (!entryOf(listeners, root, () => ({ count: 0 })).count++) root.addEventListener('reset', onReset, true);
  }
  return () => {
    starts.delete(el);
    for (const root of roots) {
      if (!--(listeners.get(root) as { count: number }).count) root.removeEventListener('reset', onReset, true);
    }
  };
}
