// `<tpl>` blocks and their conditions, for strings and nodes alike.

import { current } from '@quoin/dom/support';
import type { Call } from '../parse/tree.ts';
import { rendererOf } from './calls.ts';
import type { Content } from './content.ts';
import type { Context, FieldPath, Read } from './context.ts';

const OPERATIONS: Record<string, (left: number, right: number) => boolean> = {
  '!': (value) => !value,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  // biome-ignore lint/suspicious/noDoubleEquals: the template asked for the loose comparison
  '==': (left, right) => left == right,
  // biome-ignore lint/suspicious/noDoubleEquals: the template asked for the loose comparison
  '!=': (left, right) => left != right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

export function constant<Value>(value: Value): Read<Value> {
  return () => value;
}

export function operation(operator: string, ...reads: Read[]): Read {
  const operate = OPERATIONS[operator];
  const [left, right] = reads;
  if (operate) return (data, scope) => operate(left(data, scope) as number, right?.(data, scope) as number);
  // As in JavaScript, the answer is the first operand that settles the operation, or else the last operand.
  const stopsAt = operator === '||';
  return (data, scope) => {
    let value: unknown;
    for (const read of reads) if (!!(value = read(data, scope)) === stopsAt) break;
    return value;
  };
}

export function rendererCall(context: Context, call: Call, ...reads: Read[]): Read {
  const render = rendererOf(context, call);
  return (data, scope) => render(...reads.map((read) => read(data, scope)));
}

export function choice<Result>(test: Read, yes: Read<Result>, no?: Read<Result | ''>): Read<Result | ''> {
  return (data, scope) => (test(data, scope) ? yes(data, scope) : no ? no(data, scope) : '');
}

/** Adds a turn of a loop to those before it, if there are any. */
export type AddTurn<Result> = (turns: Result | '', turn: Result) => Result;

export const addText: AddTurn<string> = (text, more) => text + more;

export const addContent: AddTurn<Content> = (turns, turn) => {
  if (!Array.isArray(turns)) return [turn];
  turns.push(turn);
  return turns;
};

export function loop<Result>(
  read: Read,
  body: Read<Result>,
  add: AddTurn<Result>,
  over?: FieldPath,
): Read<Result | ''> {
  return (parent, outer) => {
    const value = read(parent, outer);
    const items: unknown[] = Array.isArray(value) ? value : value == null ? [] : [value];
    const count = items.length;
    // No turn keeps its scope, so all turns can share one object.
    const scope = { place: 0, count, over, isSingle: items !== value, parent, outer, print: outer?.print };
    let turns: Result | '' = '';
    while (scope.place < count) turns = add(turns, body(current(items[scope.place++]), scope));
    return turns;
  };
}
