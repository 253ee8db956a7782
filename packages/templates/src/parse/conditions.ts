import { checkDepth, type Scanner } from '@quoin/dom/support';
import { takeArguments, takeLiteral } from './calls.ts';
import { PATH, parsePath } from './paths.ts';
import type { Expression } from './tree.ts';

const FIELD = new RegExp(PATH, 'uy');

const operation = (operator: string, operands: Expression[]): Expression => ({ kind: 'operation', operator, operands });

/** Parses all of the scanner's text: the value of an `if`, `elseif` or `for`, which starts at `offset` in the source. */
export function parseCondition(scanner: Scanner, loops: number, offset: number): Expression {
  function takeValue(depth: number): Expression {
    checkDepth(depth);
    const literal = takeLiteral(scanner);
    if (literal.length) return { kind: 'literal', value: literal[0] };
    scanner.take(/\s*/y);
    if (scanner.take(/!/y)) return operation('!', [takeValue(depth + 1)]);
    if (scanner.take(/\(/y)) {
      const inner = takeEither(depth + 1);
      return scanner.take(/\s*\)/y) ? inner : scanner.fail('Expected ")"');
    }
    const call = scanner.take(/this\.([\p{L}\p{N}_$]+)(?=\()/uy);
    if (!call) return parsePath(scanner.take(FIELD)?.[0] ?? scanner.fail('Expected a field or a value'), loops);
    const operands = takeArguments(scanner, () => takeEither(depth + 1)) ?? [];
    return { kind: 'call', name: call[1], operands, position: offset + call.index };
  }

  function takeComparison(depth: number): Expression {
    const left = takeValue(depth);
    const operator = scanner.take(/\s*([=!]==?|[<>]=?)/y)?.[1];
    return operator ? operation(operator, [left, takeValue(depth)]) : left;
  }

  function takeSeries(joint: RegExp, operator: string, takeOperand: () => Expression): Expression {
    const operands = [takeOperand()];
    while (scanner.take(joint)) operands.push(takeOperand());
    return operands[1] ? operation(operator, operands) : operands[0];
  }

  function takeEither(depth: number): Expression {
    return takeSeries(/\s*\|\|/y, '||', () => takeSeries(/\s*&&/y, '&&', () => takeComparison(depth)));
  }

  const expression = takeEither(0);
  scanner.take(/\s*/y);
  if (!scanner.done)
    scanner.fail(`Inline code is not run${DEV ? ': put it in a function, as in if="this.fn(field)"' : ''}`);
  return expression;
}
