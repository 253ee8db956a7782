import { existsSync, readFileSync } from 'node:fs';

/** A place in a file as its author wrote it. */
export interface Place {
  /** `file:line:column`. */
  name: string;
  /** The line of the file, with a caret under the place. */
  frame: string;
}

function indexesOf(text: string, part: string): number[] {
  const indexes: number[] = [];
  for (let index = -1; (index = text.indexOf(part, index + 1)) >= 0; ) indexes.push(index);
  return indexes;
}

/**
 * Where a place in some code is in the file that it was compiled from. A build may have no source maps, so this looks for
 * the longest stretch from `offset` that both texts have, and takes the same occurrence of that stretch in the original.
 */
function originOf(offset: number, code: string, original: string): number {
  let length = Math.min(code.length - offset, 200);
  while (length > 1 && !original.includes(code.slice(offset, offset + length))) length--;
  const stretch = code.slice(offset, offset + length);
  const found = stretch ? indexesOf(original, stretch) : [];
  return found[found.length && indexesOf(code, stretch).indexOf(offset)] ?? found.at(-1) ?? 0;
}

export function placeOf(offset: number, code: string, file: string): Place {
  const original = existsSync(file) ? readFileSync(file, 'utf8') : code;
  const lines = original.slice(0, originOf(offset, code, original)).split('\n');
  const column = lines[lines.length - 1].length;
  const text = original.split('\n')[lines.length - 1].trimEnd().replaceAll('\t', ' ');
  const from = Math.max(column - 60, 0);
  return {
    name: `${file}:${lines.length}:${column + 1}`,
    frame: `${text.slice(from, column + 60)}\n${' '.repeat(column - from)}^`,
  };
}
