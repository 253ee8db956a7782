import { warn } from '@quoin/dom/support';
import { calls } from '../optional/calls.ts';
import type { Field } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';
import { compilePath, isMark } from './paths.ts';

/** Warns once if the data lacks a field, unless the field goes to something that may expect that. */
function warningOnce(read: Read, { path, calls: named }: Field, context: Context): Read {
  const [key] = path.keys;
  const isOptional = named?.some((call) => call.isRenderer || call.name === 'defaultValue');
  if (isOptional || key === undefined || path.up || isMark(path, context)) return read;
  const warned = (context.warned ??= new Set());
  return (data, scope) => {
    if (data != null && !(key in Object(data)) && !warned.has(key)) {
      warned.add(key);
      warn(
        `A template reads the field "${key}", which its data lacks. The data has: ${Object.keys(data).slice(0, 20)}`,
      );
    }
    return read(data, scope);
  };
}

export function compileField(field: Field, context: Context): Read {
  const path = compilePath(field.path, context);
  const read = DEV ? warningOnce(path, field, context) : path;
  if (!field.calls) return read;
  const format = calls.compileChain(field.calls, context, field.takesMarkup);
  return (data, scope) => format(read(data, scope), data);
}
