import { parseJson } from '../json.ts';

type Found = [path: string, rows: unknown[]];

/** Under these names, an answer tells of its rows, and does not hold them. */
const ASIDE = /(^|\.)_?(meta|metadata|links|errors|warnings|included|pagination|paging|columns|fields|schema)(\.|$)/i;

const isRow = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The arrays of rows in an object, by their paths. */
function arraysIn(value: object, path = '', depth = 0): Found[] {
  return Object.entries(value).flatMap(([key, inner]): Found[] => {
    if (Array.isArray(inner)) return inner.some(isRow) || !inner.length ? [[path + key, inner]] : [];
    return isRow(inner) && depth < 5 ? arraysIn(inner, `${path + key}.`, depth + 1) : [];
  });
}

/** The arrays in JSON or JSON Lines that may be its rows, the likeliest first. It throws with the cause. */
export function findRows(text: string, name: string): Found[] {
  if (!text.trim()) throw new Error('It is empty.');
  // No one value has a line that ends in a closing bracket before a line that starts with an opening one.
  const isLines = /^\s*[[{].*[\]}][ \t]*[\r\n]\s*[[{]/.test(text);
  const lineRows = (line: string, index: number) => (line.trim() ? [parseJson(line, index + 1)] : []);
  const value = isLines ? text.split(/\r\n?|\n/).flatMap(lineRows) : parseJson(text);
  if (Array.isArray(value)) return [['', value]];
  if (!isRow(value)) throw new Error('It holds a single value, and not an array of rows.');
  if (/\.(jsonl|ndjson)$/i.test(name)) return [['', [value]]];
  const arrays = arraysIn(value);
  if (!arrays.length) throw new Error('It holds an object with no array of rows in it.');
  return arrays.sort(([a, aRows], [b, bRows]) => +ASIDE.test(a) - +ASIDE.test(b) || bRows.length - aRows.length);
}

export function checkRows(rows: unknown[]): object[] {
  if (!rows.length) throw new Error('It has no rows.');
  if (!rows.every(isRow))
    throw new Error(`Row ${rows.findIndex((row) => !isRow(row)) + 1} is not an object or an array.`);
  return rows;
}
