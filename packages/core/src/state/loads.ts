import type { ReadonlySignal, Signal } from '@preact/signals-core';

/** For a field, the value that last reached it by a write to its source. Each such write gives a new box. */
export const loads: WeakMap<Signal, ReadonlySignal<{ value: unknown }>> = new WeakMap();
