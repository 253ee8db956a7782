import { checkedField } from '../mistakes.ts';
import { calls } from '../optional/calls.ts';
import type { Field } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';
import { compilePath } from './paths.ts';

export function compileField(field: Field, context: Context): Read {
  const path = compilePath(field.path, context);
  const read = DEV ? checkedField(path, field, context) : path;
  if (!field.calls) return read;
  const format = calls.compileChain(field.calls, context, field.takesMarkup);
  return (data, scope) => format(read(data, scope), data);
}
