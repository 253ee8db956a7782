// Warnings about templates that run, but do not show what their author meant. Call all of it under `if (DEV)`.

import { checkPrinted, warnOnce } from '@quoin/dom/mistakes';
import { warn } from '@quoin/dom/support';
import type { Context, Read } from './compile/context.ts';
import { isMark } from './compile/paths.ts';
import { nearestName } from './formats/nearest-name.ts';
import type { Field, Part, Path } from './parse/tree.ts';

/** Only `html` has no source in its context. */
const isTagged = (context: Context): boolean => !context.source;

/** The field of the data at hand with which a path starts. */
const firstKey = (path: Path, context: Context): string | number | undefined =>
  path.up || isMark(path, context) ? undefined : path.keys[0];

function warnOfLack(key: string | number, data: unknown, context: Context, describe: (keys: string[]) => string): void {
  const warned = (context.warned ??= new Set());
  if (!warned.has(key)) warn(describe(Object.keys(data as object).slice(0, 20)));
  warned.add(key);
}

/** Warns once if the data lacks a field, unless the field goes to something that may expect that. */
export function checkedField(read: Read, { path, calls }: Field, context: Context): Read {
  const key = firstKey(path, context);
  if (key === undefined || calls?.some((call) => call.isRenderer || call.name === 'defaultValue')) return read;
  const describe = (keys: string[]): string =>
    `A template reads the field "${key}", which its data lacks. The data has: ${keys}`;
  return (data, scope) => {
    if (data != null && !(key in Object(data))) warnOfLack(key, data, context, describe);
    return read(data, scope);
  };
}

/** A `<tpl>` may well ask for what some rows lack. So this waits for the render to end, and warns if all lacked it. */
export function checkedCondition(read: Read, path: Path, context: Context): Read {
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

/** Wraps what turns the value of a field into text. */
export function checkedPrint<Result>(
  print: (value: unknown) => Result,
  { path }: Field,
  context: Context,
): (value: unknown) => Result {
  const place = isTagged(context)
    ? `Value ${Number(path.keys[0]) + 1} of an html template`
    : `The field "${path.keys.join('.') || '.'}"`;
  return (value) =>
    checkPrinted(value, print(value), place, 'Show one of its fields or, if it is a spec, write view(spec)');
}

/** Warns of attributes that have the names of a spec's keys, which mean nothing in markup. */
export function checkAttributes(parts: Part[], context: Context): void {
  for (const part of parts) {
    if (typeof part === 'string' || part.kind === 'field') continue;
    if (part.kind === 'choice') for (const { body } of part.branches) checkAttributes(body, context);
    else checkAttributes(part.kind === 'loop' ? part.body : part.value, context);
    if (part.kind !== 'attribute') continue;
    const { name } = part;
    const isDirective = /^bind(\.lazy)?$/.test(name) || (name === 'ref' && isTagged(context));
    const meant = isDirective ? `$${name}` : /^(cls|className)$/.test(name) && 'class';
    if (meant) warnOnce(`In markup, "${name}" is a plain attribute. Write ${meant}=`);
  }
}
