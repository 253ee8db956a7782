export const MAX_MEGABYTES = 50;

function decode(bytes: Uint8Array): { text: string; isGuess?: boolean } {
  const [first, second, third, fourth] = bytes;
  if ((!first && !second) || (bytes.length > 3 && !third && !fourth)) {
    throw new Error('It is UTF-32, or not text. Save it as UTF-8.');
  }
  // JSON starts with an ASCII character, so a zero byte shows UTF-16 even with no byte-order mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return { text: new TextDecoder('utf-16le').decode(bytes) };
  if ((first === 0xfe && second === 0xff) || first === 0) return { text: new TextDecoder('utf-16be').decode(bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    // Windows-1252 text is seldom valid UTF-8 by chance, so a file that mostly is must be damaged.
    const text = new TextDecoder().decode(bytes);
    const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
    if (first === 0xef || count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g)) {
      const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
      throw new Error(`It is UTF-8, but line ${line} has a byte that is not.`);
    }
    return { text: new TextDecoder('windows-1252').decode(bytes), isGuess: true };
  }
}

function parse(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  // A long id would be rounded, so it keeps its digits, as text.
  return JSON.parse(text, (_, value, { source = '' }: { source?: string } = {}) =>
    /^-?\d+$/.test(source) && !Number.isSafeInteger(value) ? source : value,
  );
}

const isRow = (value: unknown): value is object => typeof value === 'object' && value !== null;

function parseLines(text: string, wholeError?: unknown): unknown[] {
  const rows: unknown[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    try {
      if (line.trim()) rows.push(parse(line));
    } catch (error) {
      // If not even the first line is a row, this was never JSON Lines.
      if (wholeError && !rows.length) throw new Error(`It is not valid JSON: ${(wholeError as Error).message}`);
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

function rowsIn(text: string, name: string): unknown[] {
  const saysLines = /\.(jsonl|ndjson)$/i.test(name);
  let value: unknown;
  try {
    value = parse(text);
  } catch (error) {
    return parseLines(text, error);
  }
  if (Array.isArray(value)) return saysLines && !value.every(isRow) ? [value] : value;
  if (!isRow(value)) throw new Error('It holds a single value, and not an array of rows.');
  if (saysLines) return [value];
  const arrays = arraysIn(value);
  if (arrays.length > 1)
    throw new Error(`It holds several arrays of rows: ${arrays.map(([path]) => path).join(', ')}. Keep one.`);
  if (!arrays.length) throw new Error('It holds an object with no array of rows in it.');
  return arrays[0][1];
}

/** The rows of a JSON or JSON Lines file, and a remark if its encoding was a guess. It throws with the cause. */
export async function readFile(file: File): Promise<{ rows: object[]; remark?: string }> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is over the limit of ${MAX_MEGABYTES} MB.`);
  const { text, isGuess } = file.size ? decode(new Uint8Array(await file.arrayBuffer())) : { text: '' };
  if (!text.trim()) throw new Error('It is empty.');
  const rows = rowsIn(text, file.name);
  if (!rows.length) throw new Error('It has no rows.');
  if (!rows.every(isRow))
    throw new Error(`Row ${rows.findIndex((row) => !isRow(row)) + 1} is not an object or an array.`);
  return { rows, remark: isGuess ? 'It is not UTF-8, so it was read as Windows-1252.' : undefined };
}
