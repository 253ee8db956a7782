// Signals that stand for a part of another signal, and write it by replacing its value with a changed copy.

import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals-core';
import { entryOf } from '@quoin/dom/support';

export interface Lens {
  source: Signal;
  /** The part, in a value of the source. */
  get(whole: unknown): unknown;
  /** A copy of that value with another part, or the value itself if nothing changes. */
  set(whole: unknown, part: unknown): unknown;
  /** Only a subset has this. It says whether the order of the rows is its own. */
  isSorted?(): boolean;
}

/** What is kept for a signal that has lenses. None of it holds the data, which may have left the signal. */
interface Writes {
  /** The copy that one of the lenses last wrote. */
  copy?: WeakRef<object>;
  /** Changes at each write that does not come from one of the lenses. */
  load: ReadonlySignal<object>;
}

export const lenses: WeakMap<object, Lens> = new WeakMap();
const writes = new WeakMap<Signal, Writes>();

export function writesTo(signal: Signal): Writes {
  return entryOf(writes, signal, () => {
    let load = {};
    const made: Writes = {
      load: computed(() => {
        const whole = signal.value;
        if (whole && whole === made.copy?.deref()) return load;
        made.copy = undefined;
        return (load = {});
      }),
    };
    return made;
  });
}

export function pathTo(signal: Signal): Signal[] {
  const lens = lenses.get(signal);
  return lens ? [signal, ...pathTo(lens.source)] : [signal];
}

/** A subset lies no deeper in the data than its source. */
const depthOf = (signal: Signal): number => pathTo(signal).filter((each) => !lenses.get(each)?.isSorted).length;

/**
 * Changes several signals at once. Lenses on one signal are one write to it.
 * The deepest goes first, since a change to an array moves what is below it, and nothing above.
 */
export function update(...changes: [target: Signal, change: (value: never) => unknown][]): void {
  const results = new Map<Signal, unknown>();
  const read = (signal: Signal): unknown => {
    const lens = lenses.get(signal);
    return lens ? lens.get(read(lens.source)) : results.has(signal) ? results.get(signal) : signal.peek();
  };
  const write = (signal: Signal, value: unknown): unknown => {
    const lens = lenses.get(signal);
    if (!lens) return results.set(signal, value);
    const whole = read(lens.source);
    const copy = lens.set(whole, value);
    if (copy === whole) return undefined;
    const known = writesTo(lens.source);
    // In a batch, it may not have seen the write before this one yet.
    known.load.peek();
    known.copy = new WeakRef(copy as object);
    return write(lens.source, copy);
  };
  changes.sort(([a], [b]) => depthOf(b) - depthOf(a));
  for (const [target, change] of changes) write(target, change(read(target) as never));
  batch(() => {
    for (const [signal, value] of results) signal.value = value;
  });
}

/** A signal that is read by `get`, and written through a lens. */
export function lensSignal(lens: Lens, get: () => unknown): Signal {
  // All the methods of a signal go through its `value`.
  const made: Signal = Object.defineProperty(signal(), 'value', { get, set: (value) => update([made, () => value]) });
  lenses.set(made, lens);
  return made;
}
