// A subset of a collection is sorted and then filtered, so that a search does not sort again. Each stage looks only at the rows
// that have changed, until a signal changes that its `orderBy` or `where` has read.

import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import type { RowOrder } from '@quoin/dom/addresses';
import { sourcesOf } from '../signals/sources.ts';
import { pick } from '../state/arrays.ts';
import { type EntryChange, rowsOf, SortedRows } from './sorted-rows.ts';

export type RowsStage = ReadonlySignal<SortedRows>;

/** The result of a look at all rows. */
interface Pass {
  rows: SortedRows;
  /** Reads the same fields of a row as the pass did. Returns a truthy value if the row belongs in the stage. */
  admits(row: never): unknown;
  hasAllRows?: boolean;
}

/** The next version of a pass's rows, or `undefined` if a new pass is needed. `signals` are the signals that the pass has read. */
function advance(pass: Pass, signals: Set<unknown>, before: SortedRows, source: SortedRows): SortedRows | undefined {
  const changes = source.changesSince(before);
  // With this many changes, a new pass over all rows is faster.
  if (changes.length > 100 + source.length / 8) return undefined;
  const trial = computed(() => {
    try {
      return changes.map(
        ([gone, added]): EntryChange => [gone, added && pass.admits(added.row as never) ? added : undefined],
      );
    } catch {
      // A new pass will throw the error again, and subscribe to the signals that may mend the error.
      return undefined;
    }
  });
  // Only a new pass can subscribe to a signal that no row has read before.
  if (!trial.value || !sourcesOf(trial)?.every((each) => signals.has(each))) return undefined;
  const rows = pass.rows.changedBy(trial.value);
  // A row that was changed in place could not be found.
  return pass.hasAllRows && rows.length !== source.length ? undefined : rows;
}

function stage(parent: RowsStage, lookAtAll: (source: SortedRows) => Pass): RowsStage {
  let passes: ReadonlySignal<Pass>;
  let signals: Set<unknown> | undefined;
  /** The version of the parent's rows that the pass is up to date with. */
  let seen: SortedRows | undefined;
  function restart(): void {
    passes = computed(() => {
      seen = signals = undefined;
      const pass = lookAtAll(parent.peek());
      seen = parent.peek();
      return pass;
    });
  }
  return computed(() => {
    const source = parent.value;
    if (source.lineage !== seen?.lineage) restart();
    const pass = passes.value;
    if (source !== seen) {
      const rows = untracked(() => advance(pass, (signals ??= new Set(sourcesOf(passes))), seen as SortedRows, source));
      if (rows) pass.rows = rows;
      else restart();
      seen = source;
    }
    return passes.value.rows;
  });
}

export function sorted(parent: RowsStage, sort: (rows: readonly unknown[]) => RowOrder): RowsStage {
  return stage(parent, (source) => {
    const entries = source.toEntries();
    const { indexes, read, compare } = sort(rowsOf(entries));
    return {
      rows: SortedRows.of(pick(indexes, entries), thenBy(compare, source.lineage)),
      admits: read,
      hasAllRows: true,
    };
  });
}

/** A function of its own, since a closure inside the pass would keep the pass's arrays alive. */
function thenBy(compareRows: RowOrder['compare'], { compare, entries }: SortedRows['lineage']): SortedRows['lineage'] {
  return { entries, compare: (a, b) => (a === b ? 0 : compareRows(a.row, b.row) || compare(a, b)) };
}

export function filtered(parent: RowsStage, where: (row: never) => unknown): RowsStage {
  return stage(parent, (source) => ({
    rows: SortedRows.of(
      source.toEntries().filter(({ row }) => where(row as never)),
      { ...source.lineage },
    ),
    admits: where,
  }));
}
