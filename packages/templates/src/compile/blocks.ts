import { current } from '@quoin/dom/support';
import { checkedCondition } from '../mistakes.ts';
import { calls } from '../optional/calls.ts';
import type { Block, Expression, Part } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';
import { compilePath } from './paths.ts';

function compileExpression(expression: Expression, context: Context): Read {
  if (expression.kind === 'path')
    return DEV
      ? checkedCondition(compilePath(expression, context), expression, context)
      : compilePath(expression, context);
  const operands = expression.kind === 'literal' ? [] : expression.operands;
  return calls.compileOperation(
    expression,
    operands.map((operand) => compileExpression(operand, context)),
    context,
  );
}

/** Compiles a `<tpl>` block for either back end. `add` joins a turn of a loop to those before it, if there are any. */
export function compileBlock<Result>(
  block: Block,
  context: Context,
  compileBody: (body: Part[]) => Read<Result>,
  add: (turns: Result | '', turn: Result) => Result,
): Read<Result | ''> {
  if (block.kind === 'choice') {
    const branches = block.branches.map(({ test, body }) => ({
      test: test && compileExpression(test, context),
      render: compileBody(body),
    }));
    return (data, scope) => {
      for (const { test, render } of branches) if (!test || test(data, scope)) return render(data, scope);
      return '';
    };
  }
  const over = block.items;
  const read = compileExpression(over, context);
  const render = compileBody(block.body);
  return (parent, outer) => {
    const value = read(parent, outer);
    const items: unknown[] = Array.isArray(value) ? value : value == null ? [] : [value];
    const count = items.length;
    let turns: Result | '' = '';
    for (let index = 0; index < count; index++) {
      turns = add(
        turns,
        render(current(items[index]), { place: index + 1, count, over, isSingle: items !== value, parent, outer }),
      );
    }
    return turns;
  };
}
