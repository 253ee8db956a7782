import type { Signal } from '@preact/signals-core';
import type { Edit } from '@quoin/dom/controls';
import type { Watcher } from '../ownership/watcher.ts';

export interface Resettable extends Edit {
  reset(): void;
}

/** For each field, what it adds to the binding of a control. So an app with no `field` has none of that code. */
export const binders: WeakMap<Signal, (el: Element, binding: Resettable, watcher: Watcher) => void> = new WeakMap();
