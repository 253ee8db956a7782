import { positionsOf } from '../data/positions.ts';
import { keyOfRow, type RowKey } from '../data/row-key.ts';
import { GONE, type RowChanges, type Rows } from '../data/rows.ts';

export type Keys = ReadonlySet<unknown>;

/** Up to so many rows are looked up one by one. */
const FEW = 100;

/** The rows that a selection picks from, at one moment. */
export class ShownRows {
  declare readonly rows: Rows;
  declare readonly by: RowKey;
  /** Whether the rows are `null`, or have yet to come. */
  declare readonly isAwaited: boolean | undefined;

  constructor(rows: Rows, by: RowKey, isAwaited?: boolean) {
    this.isAwaited = isAwaited;
    this.rows = rows;
    this.by = by;
  }

  keyOf(row: unknown): unknown {
    return keyOfRow(this.by, row);
  }

  /** The key at a position, or `null` if no row stands there. */
  keyAt(position: number): unknown {
    return position >= 0 && position < this.rows.length ? this.keyOf(this.rows.at(position)) : null;
  }

  /** Where the rows with some keys stand, or -1. Any search starts `near` a position. */
  positionsOf(keys: readonly unknown[], near = 0): number[] {
    return positionsOf(
      this.rows,
      this.by,
      keys,
      keys.map(() => Math.max(near, 0)),
    );
  }

  positionOf(key: unknown, near?: number): number {
    return key == null ? -1 : this.positionsOf([key], near)[0];
  }

  /** The rows that have some keys, in order. */
  withKeys(keys: Keys, near?: number): unknown[] {
    if (keys.size > FEW) return this.rows.toArray().filter((row) => keys.has(this.keyOf(row)));
    return this.positionsOf([...keys], near)
      .filter((position) => position >= 0)
      .sort((a, b) => a - b)
      .map((position) => this.rows.at(position));
  }

  changesSince(earlier: ShownRows | undefined): RowChanges | undefined {
    return this.rows.changesSince?.(earlier?.rows, this.by);
  }

  /** Those of some keys whose rows are here. It gives the same set if that is all of them. */
  among(keys: Keys, near?: number): Keys {
    const found = new Set(this.withKeys(keys, near).map((row) => this.keyOf(row)));
    return found.size === keys.size ? keys : found;
  }

  /** What has become of the keys of some `earlier` rows. If any row may have changed, `checkAll` decides. */
  follow(keys: Keys, earlier: ShownRows | undefined, checkAll: (keys: Keys) => Keys): Keys {
    const { renamed, keys: changed } = this.changesSince(earlier) ?? {};
    const isRenamed = [...(renamed?.keys() ?? [])].some((key) => keys.has(key));
    const now = isRenamed ? new Set([...keys].map((key) => renamed?.get(key) ?? key)) : keys;
    if (!changed) return checkAll(now);
    const suspects = [GONE, ...changed].filter((key) => now.has(key));
    const positions = this.positionsOf(suspects);
    if (!positions.includes(-1)) return now;
    const kept = new Set(now);
    for (const [index, key] of suspects.entries()) if (positions[index] < 0) kept.delete(key);
    return kept;
  }

  /** Where the first of the `earlier` rows after a position stands now that has stayed; else the last position. */
  heirOf(earlier: ShownRows, position: number): number {
    for (let from = position + 1, count = 1; from < earlier.rows.length; from += count, count *= 8) {
      const keys = Array.from({ length: Math.min(count, earlier.rows.length - from) }, (_, at) =>
        earlier.keyAt(from + at),
      );
      const found = this.positionsOf(keys, position).find((each) => each >= 0);
      if (found !== undefined) return found;
    }
    return this.rows.length - 1;
  }
}
