// Warnings about templates that run, but do not show what their author meant. Call these functions only under `if (DEV)`.

import { warn } from '@quoin/dom/support';
import { nearestName } from '../formats/nearest-name.ts';
import type { Context, FieldPath, Read } from './context.ts';
import { isMark } from './paths.ts';

/** The field of the data at hand with which a path starts. */
const firstKey = (path: FieldPath, context: Context): string | number | undefined =>
  path.up || isMark(path, context) ? undefined : path.keys[0];

function warnOfLack(key: string | number, data: unknown, context: Context, describe: (keys: string[]) => string): void {
  const warned = (context.warned ??= new Set());
  if (!warned.has(key)) warn(describe(Object.keys(data as object).slice(0, 20)));
  warned.add(key);
}

/** Warns once if the data lacks a field. */
export function warningOfField(context: Context, path: FieldPath, read: Read): Read {
  const key = firstKey(path, context);
  if (key === undefined) return read;
  const describe = (keys: string[]): string =>
    `A template reads the field "${key}", which its data lacks. The data has: ${keys}`;
  return (data, scope) => {
    if (data != null && !(key in Object(data))) warnOfLack(key, data, context, describe);
    return read(data, scope);
  };
}

/** A `<tpl>` may well ask for a field that some rows lack. So this waits for the render to end, and warns if all rows lacked the field. */
export function warningOfCondition(context: Context, path: FieldPath, read: Read): Read {
  const key = firstKey(path, context);
  if (key === undefined) return read;
  const describe = (keys: string[]): string =>
    `A <tpl> asks for the field "${key}", which no row has had.${keys.length ? ` The nearest is "${nearestName(`${key}`, keys)}".` : ''} ` +
    'If it is optional, let a row have it as undefined';
  let hasSeen = false;
  let isWaiting = false;
  return (data, scope) => {
    hasSeen ||= key in Object(data);
    if (!hasSeen && !isWaiting && data != null) {
      isWaiting = true;
      queueMicrotask(() => hasSeen || warnOfLack(key, data, context, describe));
    }
    return read(data, scope);
  };
}
