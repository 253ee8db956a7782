import type { Signal } from '@preact/signals-core';
import type { Binding, Edit } from '@quoin/dom/controls';
import type { Watcher } from '../ownership/watcher.ts';

export interface Resettable extends Binding, Edit {
  reset(): void;
  end(): void;
}

/** For each field, a function that extends the binding of a control. An app with no `field` thus has none of that code. */
export const binders: WeakMap<Signal, (el: Element, binding: Resettable, watcher: Watcher) => void> = new WeakMap();
