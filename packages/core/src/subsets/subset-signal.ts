import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import { isWritable } from '@quoin/dom/support';
import { checkedRows } from '../data/array-rows.ts';
import { derivedSignal } from '../data/derived-signal.ts';
import { type RowSource, withSource } from '../data/row-source.ts';
import { update } from '../data/update.ts';
import type { ListSource } from '../lists/list-piece.ts';
import { holdTypedRow } from './held-row.ts';
import { writeBack } from './write-back.ts';

/** The signal of some of a root's rows. It can be written if the root can. */
export function subsetSignal(source: RowSource): ReadonlySignal {
  // If the array that was assigned has the right rows, the subset gives back that very array, as any signal would.
  let written: readonly unknown[] | undefined;
  const value = computed(() => {
    const shown = source.read().toArray();
    const candidate = written;
    written = undefined;
    const isRight = candidate?.length === shown.length && candidate.every((row, index) => row === shown[index]);
    return isRight ? candidate : shown.slice();
  });

  function assign(next: unknown): void {
    if (next === value.peek()) return;
    const all = untracked(() => writeBack(source, checkedRows(next)));
    written = next as unknown[];
    update([{ root: source.root, steps: [] }, () => all]);
  }
  const listSource: ListSource = { ...source, hold: holdTypedRow };
  return withSource(isWritable(source.root) ? derivedSignal(() => value.value, assign) : value, listSource);
}
