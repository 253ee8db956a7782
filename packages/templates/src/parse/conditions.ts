import { checkDepth, type Scanner } from '@quoin/dom/internal';
import { compileRenderer, takeArguments, takeLiteral } from './calls.ts';
import type { Context } from './context.ts';
import { compilePath, PATH } from './paths.ts';
import type { Read } from './tree.ts';

const FIELD = new RegExp(PATH, 'uy');

const COMPARISONS: Record<string, (left: number, right: number) => boolean> = {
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

/** Compiles all of the scanner's text: the value of an `if`, `elseif` or `for`. */
export function compileCondition(scanner: Scanner, context: Context): Read {
  function takeValue(depth: number): Read {
    checkDepth(depth);
    const literal = takeLiteral(scanner);
    if (literal.length) return () => literal[0];
    scanner.take(/\s*/y);
    if (scanner.take(/!/y)) {
      const operand = takeValue(depth + 1);
      return (data, scope) => !operand(data, scope);
    }
    if (scanner.take(/\(/y)) {
      const inner = takeEither(depth + 1);
      return scanner.take(/\s*\)/y) ? inner : scanner.fail('Expected ")"');
    }
    const call = scanner.take(/this\.([\p{L}\p{N}_$]+)(?=\()/uy);
    if (!call) {
      const path = scanner.take(FIELD)?.[0] ?? scanner.fail('Expected a field or a value');
      return context.compileName?.(path) ?? compilePath(path, context);
    }
    const render = compileRenderer(scanner, context, call[1], call.index);
    const reads = takeArguments(scanner, () => takeEither(depth + 1)) ?? [];
    return (data, scope) => render(...reads.map((read) => read(data, scope)));
  }

  function takeComparison(depth: number): Read {
    const left = takeValue(depth);
    const compare = COMPARISONS[scanner.take(/\s*([=!]==?|[<>]=?)/y)?.[1] as string];
    if (!compare) return left;
    const right = takeValue(depth);
    return (data, scope) => compare(left(data, scope) as number, right(data, scope) as number);
  }

  /** Operands joined by `&&` or `||`. The first whose truth is `stopsAt` is the answer, or else the last. */
  function takeSeries(joint: RegExp, stopsAt: boolean, takeOperand: () => Read): Read {
    const operands = [takeOperand()];
    while (scanner.take(joint)) operands.push(takeOperand());
    if (!operands[1]) return operands[0];
    return (data, scope) => {
      let value: unknown;
      for (const operand of operands) if (!!(value = operand(data, scope)) === stopsAt) break;
      return value;
    };
  }

  function takeEither(depth: number): Read {
    return takeSeries(/\s*\|\|/y, true, () => takeSeries(/\s*&&/y, false, () => takeComparison(depth)));
  }

  const read = takeEither(0);
  scanner.take(/\s*/y);
  if (!scanner.done) scanner.fail('Inline code is not run: put it in a function, as in if="this.fn(field)"');
  return read;
}
