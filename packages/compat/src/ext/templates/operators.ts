// The operands are typed as numbers, but each operator treats any value as JavaScript does.

export const UNARY: Record<string, (value: number) => unknown> = {
  '-': (value) => -value,
  '+': (value) => +value,
  '!': (value) => !value,
  '~': (value) => ~value,
  typeof: (value) => typeof value,
};

export const BINARY: Record<string, (left: number, right: number) => unknown> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
  '**': (left, right) => left ** right,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '^': (left, right) => left ^ right,
  '<<': (left, right) => left << right,
  '>>': (left, right) => left >> right,
  '>>>': (left, right) => left >>> right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  // biome-ignore lint/suspicious/noDoubleEquals: the template asked for the loose comparison
  '==': (left, right) => left == right,
  // biome-ignore lint/suspicious/noDoubleEquals: the template asked for the loose comparison
  '!=': (left, right) => left != right,
  in: (left, right: unknown) => left in (right as object),
  instanceof: (left: unknown, right: unknown) => left instanceof (right as typeof Object),
};

/** Whether the left operand is the answer. */
export const LOGICAL: Record<string, (left: unknown) => boolean> = {
  '&&': (left) => !left,
  '||': (left) => !!left,
  '??': (left) => left != null,
};
