import type { Scanner } from '@quoin/dom/support';
import { unquote } from './paths.ts';

const LITERAL =
  /\s*(?:('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|(-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?|true|false|null|undefined)(?![\p{L}\p{N}_$.-]))/suy;

/** A string, number, `true`, `false`, `null` or `undefined` at the cursor, in an array; else an empty array. */
export function takeLiteral(scanner: Scanner): unknown[] {
  const [, string, word] = scanner.take(LITERAL) ?? [];
  if (!word) return string ? [unquote(string)] : [];
  return [/\d/.test(word) ? +word : word === 'undefined' ? undefined : JSON.parse(word)];
}

/** The arguments in the brackets at the cursor, if there are brackets. */
export function takeArguments<Argument>(scanner: Scanner, takeOne: () => Argument): Argument[] | undefined {
  if (!scanner.take(/\(/y)) return undefined;
  const list: Argument[] = [];
  while (!scanner.take(/\s*\)/y)) {
    if (list.length && !scanner.take(/\s*,/y)) scanner.fail('Expected "," or ")"');
    list.push(takeOne());
  }
  return list;
}
