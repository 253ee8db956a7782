/** What the feed does to an array in a signal. A row's id is its index, so the app itself pays only for the copy. */
export function feedFor(get, set) {
  return {
    load: set,
    change(rows) {
      const next = get().slice();
      for (const row of rows) next[row.id] = row;
      set(next);
    },
    add: (rows) => set(get().concat(rows)),
    get: (id) => get()[id],
  };
}
