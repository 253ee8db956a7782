const byLabel = (a, b) => (a.label < b.label ? -1 : a.label > b.label ? 1 : 0);

/** The rows that a table shows. */
export function select(rows, search, isSorted) {
  const found = search ? rows.filter((row) => row.label.includes(search)) : rows;
  return isSorted ? found.toSorted(byLabel) : found;
}
