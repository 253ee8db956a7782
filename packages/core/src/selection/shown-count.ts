import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { SelectionModel } from './model.ts';
import type { Keys, ShownRows } from './shown-rows.ts';

/** With `keep`, some selected rows may be hidden. A change of rows costs a look at only those that have changed. */
function keptCountOf(model: SelectionModel): ReadonlySignal<number> {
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
    const changes = before?.write === write ? rows.changesSince(before.rows) : undefined;
    const renamed = [...(pool.changesSince(before?.pool)?.renamed.keys() ?? [])];
    if (changes?.keys && !renamed.some((key) => before?.keys.has(key))) {
      if (keys !== before?.keys) hidden = new Set([...hidden].filter((key) => keys.has(key)));
      const changed = changes.keys.filter((key) => keys.has(key));
      for (const [index, position] of rows.positionsOf(changed).entries()) {
        if (position < 0) hidden.add(changed[index]);
        else hidden.delete(changed[index]);
      }
    } else {
      const shown = rows.among(keys);
      hidden = new Set(shown === keys ? [] : [...keys].filter((key) => !shown.has(key)));
    }
    return keys.size - hidden.size;
  });
}

/** How many of the rows that are shown are selected. */
export function shownCountOf(model: SelectionModel): ReadonlySignal<number> {
  if (model.options.keep) return keptCountOf(model);
  return computed(() => {
    const rows = model.selectable.value;
    return (rows.isAwaited ? rows.among(model.keys.value) : model.keys.value).size;
  });
}
