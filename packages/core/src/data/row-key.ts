/** The `key` option of a list, a subset, a selection or a collection. */
export type RowKey = PropertyKey | ((row: never) => unknown) | undefined;

/** What identifies a row. One with no key stands for itself. */
export function keyOfRow(key: RowKey, row: unknown): unknown {
  if (key === undefined) return row;
  return (typeof key === 'function' ? key(row as never) : (row as Record<PropertyKey, unknown>)?.[key]) ?? row;
}
