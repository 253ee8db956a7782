import { findFault } from './json-fault.ts';

function parse(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  // A long id would be rounded, so it keeps its digits, as text.
  return JSON.parse(text, (_, value, { source = '' }: { source?: string } = {}) =>
    /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? source : value,
  );
}

const isRow = (value: unknown): value is object => typeof value === 'object' && value !== null;

function parseLines(text: string): unknown[] {
  const rows: unknown[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      if (line.trim()) rows.push(parse(line));
    } catch (error) {
      // If not even the first line is a row, this was never JSON Lines.
      if (!rows.length) throw new Error(`It is not valid JSON: ${findFault(text)}.`);
      throw new Error(`Line ${index + 1} is not valid JSON: ${(error as Error).message}`);
    }
  }
  return rows;
}

/** The arrays of rows in an object, by their paths. */
function arraysIn(value: object, path = '', depth = 0): [path: string, rows: unknown[]][] {
  return Object.entries(value).flatMap(([key, inner]): [string, unknown[]][] => {
    if (Array.isArray(inner)) return inner.some(isRow) ? [[path + key, inner]] : [];
    return isRow(inner) && depth < 5 ? arraysIn(inner, `${path + key}.`, depth + 1) : [];
  });
}

/** The arrays in JSON or JSON Lines that may be its rows, by their paths. It throws with the cause. */
export function findRows(text: string, name: string): [path: string, rows: unknown[]][] {
  if (!text.trim()) throw new Error('It is empty.');
  const saysLines = /\.(jsonl|ndjson)$/i.test(name);
  let value: unknown;
  try {
    value = parse(text);
  } catch {
    return [['', parseLines(text)]];
  }
  if (Array.isArray(value)) return [['', saysLines && !value.every(isRow) ? [value] : value]];
  if (!isRow(value)) throw new Error('It holds a single value, and not an array of rows.');
  if (saysLines) return [['', [value]]];
  const arrays = arraysIn(value);
  if (!arrays.length) throw new Error('It holds an object with no array of rows in it.');
  return arrays;
}

export function checkRows(rows: unknown[]): object[] {
  if (!rows.length) throw new Error('It has no rows.');
  if (!rows.every(isRow))
    throw new Error(`Row ${rows.findIndex((row) => !isRow(row)) + 1} is not an object or an array.`);
  return rows;
}
