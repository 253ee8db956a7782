import type { Expression, Path } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';
import { compileRenderer } from './renderers.ts';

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

/** Compiles an expression that is more than a path, given the reads of its operands. */
export function compileOperation(expression: Exclude<Expression, Path>, reads: Read[], context: Context): Read {
  if (expression.kind === 'literal') return () => expression.value;
  if (expression.kind === 'call') {
    const render = compileRenderer(expression, context);
    return (data, scope) => render(...reads.map((read) => read(data, scope)));
  }
  const operate = OPERATIONS[expression.operator];
  const [left, right] = reads;
  if (operate) return (data, scope) => operate(left(data, scope) as number, right?.(data, scope) as number);
  // The first operand that settles it is the answer, or else the last.
  const stopsAt = expression.operator === '||';
  return (data, scope) => {
    let value: unknown;
    for (const read of reads) if (!!(value = read(data, scope)) === stopsAt) break;
    return value;
  };
}
