// Narrows a collection. Each stage looks only at the rows that have changed, until a signal changes that its `orderBy` or `where` has read.

import { computed, type ReadonlySignal, untracked } from '@preact/signals-core';
import { cachedStage } from '../data/array-stages.ts';
import { pick } from '../data/arrays.ts';
import type { Stage, Stages } from '../data/row-source.ts';
import type { SortOrder } from '../data/sort-rows.ts';
import { sourcesOf } from '../signals/sources.ts';
import { type EntryChange, type Lineage, rowsOf, SortedRows } from './sorted-rows.ts';

type RowsStage = Stage<SortedRows>;

/** The result of a look at all rows. */
interface Pass {
  rows: SortedRows;
  /** Reads the same fields of a row as the pass did. Returns a truthy value if the row belongs in the stage. */
  admits(row: never): unknown;
  hasAllRows?: boolean;
}

/** The next version of a pass's rows, or `undefined` if a new pass is needed. `signals` are the signals that the pass has read. */
function advance(pass: Pass, signals: Set<unknown>, before: SortedRows, source: SortedRows): SortedRows | undefined {
  const changes = source.entryChangesSince(before);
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
  const rows = pass.rows.changedBy(trial.value.filter(([gone, added]) => gone ?? added));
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
      const source = untracked(parent);
      const pass = lookAtAll(source);
      seen = source;
      return pass;
    });
  }
  return cachedStage(() => {
    const source = parent();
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

/** These are functions of their own, since a closure inside a pass would keep the pass's arrays alive. */
const thenBy = (order: SortOrder, lineage: Lineage): Lineage => ({
  ...lineage,
  compare: (a, b) => (a === b ? 0 : order.compare(a.row, b.row) || lineage.compare(a, b)),
});
const valuesReader = (order: SortOrder) => (row: unknown) => order.columns.map(({ read }) => read(row));

export const COLLECTION_STAGES: Stages<SortedRows> = {
  filter: (parent, where) =>
    stage(parent, (source) => {
      const passing = source.toEntries().filter(({ row }) => where(row as never));
      return { rows: SortedRows.of(passing, { ...source.lineage }), admits: where };
    }),

  sort: (parent, readOrder) =>
    stage(parent, (source) => {
      const [entries, order] = [source.toEntries(), readOrder()];
      const sorted = pick(order.sort(rowsOf(entries)).indexes, entries);
      return {
        rows: SortedRows.of(sorted, thenBy(order, source.lineage)),
        admits: valuesReader(order),
        hasAllRows: true,
      };
    }),
};
