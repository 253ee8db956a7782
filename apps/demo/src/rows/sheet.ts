const MAX_COLUMNS = 200;
const MAX_DEPTH = 5;

/** Rows of any shape, laid flat. */
export interface Sheet {
  title: string;
  columns: string[];
  rows: unknown[][];
}

/** Gives every key of every row a column. Nested objects spread out, as `address.city`; arrays stay whole. */
export function toSheet(title: string, records: object[]): Sheet {
  const columns = new Map<string, number>();

  function spread(value: object, prefix: string, depth: number, cells: unknown[]): unknown[] {
    for (const [key, inner] of Object.entries(value)) {
      // Quotes keep the key "a.b" apart from b inside a.
      const name =
        prefix + (Array.isArray(value) ? `Column ${+key + 1}` : /^$|[."]/.test(key) ? JSON.stringify(key) : key);
      const isObject = typeof inner === 'object' && inner !== null;
      if (isObject && !Array.isArray(inner) && depth < MAX_DEPTH && Object.keys(inner).length) {
        spread(inner, `${name}.`, depth + 1, cells);
        continue;
      }
      if (!columns.has(name)) columns.set(name, columns.size);
      if (columns.size > MAX_COLUMNS) throw new Error(`It is over the limit of ${MAX_COLUMNS} columns.`);
      cells[columns.get(name) as number] = isObject ? JSON.stringify(inner) : inner;
    }
    return cells;
  }

  const rows = records.map((record) => spread(record, '', 0, []));
  if (!columns.size) throw new Error('Its rows have no fields.');
  // An object that is null or empty in some rows has its columns from the others.
  const names = [...columns.keys()];
  const isLeftOver = (name: string, index: number) =>
    names.some((other) => other.startsWith(`${name}.`)) && rows.every((cells) => (cells[index] ?? '{}') === '{}');
  const kept = names.flatMap((name, index) => (isLeftOver(name, index) ? [] : index));
  const pick = <Item>(items: Item[]) => kept.map((index) => items[index]);
  return { title, columns: pick(names), rows: kept.length < names.length ? rows.map(pick) : rows };
}
