// Fields, conditions and blocks, which are the same in both back ends.

import type { Block, Call, Expression, Field, Part, Path } from '../parse/tree.ts';
import type { AddTurn } from '../runtime/blocks.ts';
import type { Transform } from '../runtime/calls.ts';
import type { FieldPath, Read } from '../runtime/context.ts';
import type { ChainLink } from '../runtime/markup-chain.ts';
import type { Compiler } from './builder.ts';

export const fieldPathOf = ({ kind: _, ...path }: Path): FieldPath => path;

const isMarkupFormat = ({ name, isRenderer }: Call): boolean => !isRenderer && /^(nl2br|htmlEncode)$/.test(name);

function compileCall(call: Call, { build }: Compiler): Transform {
  if (call.isRenderer) return build.rendererStep(build.context, call);
  if (call.name === 'raw') return build.rawStep;
  const builtIn = build.builtIn(call.name);
  return typeof builtIn === 'function' ? build.formatStep(call, builtIn) : build.addedFormatStep(build.context, call);
}

export function compileField({ path, calls = [], takesMarkup }: Field, compiler: Compiler): Read {
  const { build } = compiler;
  let read = build.readPath(build.context, fieldPathOf(path));
  // A renderer or a default may well expect that the field is missing.
  if (DEV && build.checks && !calls.some((call) => call.isRenderer || call.name === 'defaultValue')) {
    read = build.checks.checkedField(build.context, fieldPathOf(path), read);
  }
  if (takesMarkup && calls.some(isMarkupFormat)) {
    const links = calls.map((call): ChainLink => [call, compileCall(call, compiler), build.builtIn(call.name)]);
    return build.pipe(read, build.markupChain(links));
  }
  // In a place that takes no markup, `nl2br` and `htmlEncode` do nothing.
  const steps = calls.filter((call) => !isMarkupFormat(call)).map((call) => compileCall(call, compiler));
  return steps.length ? build.pipe(read, ...steps) : read;
}

/** In development, adds a warning to what turns the value of a field into text. */
export function withPrintCheck<Convert extends (value: unknown) => unknown>(
  convert: Convert,
  { path }: Field,
  { build, isTagged }: Compiler,
  isWholeAttribute?: boolean,
): Convert {
  if (!build.checks) return convert;
  const place = isTagged
    ? `Value ${Number(path.keys[0]) + 1} of an html template`
    : `The field "${path.keys.join('.') || '.'}"`;
  return build.checks.checkedPrint(convert, place, isTagged && !isWholeAttribute) as Convert;
}

function compileExpression(expression: Expression, compiler: Compiler): Read {
  const { build } = compiler;
  if (expression.kind === 'literal') return build.constant(expression.value);
  if (expression.kind === 'path') {
    const read = build.readPath(build.context, fieldPathOf(expression));
    return DEV && build.checks ? build.checks.checkedCondition(build.context, fieldPathOf(expression), read) : read;
  }
  const reads = expression.operands.map((operand) => compileExpression(operand, compiler));
  if (expression.kind === 'operation') return build.operation(expression.operator, ...reads);
  return build.rendererCall(build.context, { name: expression.name, position: expression.position }, ...reads);
}

export function compileBlock<Result>(
  block: Block,
  compiler: Compiler,
  compileBody: (body: Part[]) => Read<Result>,
  add: AddTurn<Result>,
): Read<Result | ''> {
  const { build } = compiler;
  if (block.kind === 'loop') {
    const { items, body } = block;
    const over = items.kind === 'path' ? fieldPathOf(items) : undefined;
    return build.loop(compileExpression(items, compiler), compileBody(body), add, over);
  }
  const branches = block.branches.map(
    ({ test, body }) => [test && compileExpression(test, compiler), compileBody(body)] as const,
  );
  const nest = (rest: Read<Result | ''> | undefined, [test, body]: (typeof branches)[0]): Read<Result | ''> =>
    test ? build.choice(test, body, rest) : body;
  return branches.reduceRight(nest, undefined) as Read<Result | ''>;
}
