import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { SelectionModel } from './model.ts';
import type { Keys, ShownRows } from './shown-rows.ts';

/** How many of the rows that are shown are selected. With `keep`, a change of rows costs a look at only those that have changed. */
export function shownCountOf(model: SelectionModel): ReadonlySignal<number> {
  let last: { rows: ShownRows; pool: ShownRows; keys: Keys; write: object } | undefined;
  /** The selected keys whose rows are not shown. */
  let hidden = new Set<unknown>();
  return computed(() => {
    const before = last;
    last = {
      rows: model.selectable.value,
      pool: model.pool.value,
      keys: model.keys.value,
      write: model.keys.writes.value,
    };
    const { rows, pool, keys, write } = last;
    if (!model.options.keep) return (rows.isAwaited ? rows.among(keys) : keys).size;
    const changes = before?.write === write ? rows.changesSince(before.rows) : undefined;
    const renamed = [...(pool.changesSince(before?.pool)?.renamed.keys() ?? [])];
    if (changes?.keys && !renamed.some((key) => before?.keys.has(key))) {
      if (keys !== before?.keys) hidden = new Set([...hidden].filter((key) => keys.has(key)));
      const changed = changes.keys.filter((key) => keys.has(key));
      rows
        .positionsOf(changed)
        .forEach((position, index) => void hidden[position < 0 ? 'add' : 'delete'](changed[index]));
    } else {
      const shown = rows.among(keys);
      hidden = new Set(shown === keys ? [] : [...keys].filter((key) => !shown.has(key)));
    }
    return keys.size - hidden.size;
  });
}
