// The helpers that add warnings. A plug-in may have written calls of them for an app that then runs the production build.

import { checkPrinted } from '@quoin/dom/mistakes';
import { warnOnce } from '@quoin/dom/support';
import type { Context, FieldPath, Read, Scope } from './context.ts';
import { warningOfCondition, warningOfField } from './mistakes.ts';

export function checkedField(context: Context, path: FieldPath, read: Read): Read {
  return DEV ? warningOfField(context, path, read) : read;
}

export function checkedCondition(context: Context, path: FieldPath, read: Read): Read {
  return DEV ? warningOfCondition(context, path, read) : read;
}

/** Wraps what turns the value of a field into text. */
export function checkedPrint<Result>(
  print: (value: unknown, scope?: Scope) => Result,
  place: string,
  isTagged?: boolean,
): (value: unknown, scope?: Scope) => Result {
  const fix = 'Show one of its fields or, if it is a spec, write view(spec)';
  if (!DEV) return print;
  return (value, scope) => {
    const result = print(value, scope);
    if (isTagged && value === false && result === 'false')
      warnOnce(
        `${place} is false, which prints as "false". For a condition, write test ? … : null; for the word, String(value)`,
      );
    return checkPrinted(value, result, place, fix);
  };
}

export function withWarnings<Value>(value: Value, messages: string[]): Value {
  if (DEV) for (const message of messages) warnOnce(message);
  return value;
}
