import { current } from '@quoin/dom/support';
import type { Context, FieldPath, Read } from './context.ts';

export function property(holder: unknown, key: string | number): unknown {
  return fieldValue(holder, key, (holder as Record<string, unknown> | null | undefined)?.[key]);
}

/** What a field shows, given its `value`. Written code looks that up itself, which the engine then does faster. */
export function fieldValue(holder: unknown, key: string | number, value: unknown): unknown {
  if (typeof value === 'object') return key === '__proto__' && !isOwn(holder, key) ? undefined : current(value);
  if (typeof value !== 'function') return value;
  // An inherited function is a method, such as `constructor`, and not data.
  return isOwn(holder, key) ? current(() => value.call(holder)) : undefined;
}

function isOwn(holder: unknown, key: string | number): boolean {
  return holder != null && Object.hasOwn(holder, key);
}

export function isMark({ keys, isOfItem }: FieldPath, { marks }: Pick<Context, 'marks'>): boolean {
  return !isOfItem && !!marks?.includes(keys[0] as string);
}

/** Whether all these fields are marks. */
export function areMarks({ marks }: Context, names: unknown[]): boolean {
  return names.every((name) => marks?.includes(name as string));
}

export function readPath(context: Pick<Context, 'marks'>, path: FieldPath): Read {
  const { keys, up = 0 } = path;
  const [key] = keys;
  if (path.isTurn) return (_, scope) => scope?.place;
  if (isMark(path, context)) {
    return (_, scope) => {
      while (scope?.outer) scope = scope.outer;
      return scope?.hasMark?.(key as string);
    };
  }
  if (!up && keys.length === 1) return Object.assign((data: unknown) => property(data, key), { field: key });
  return (data, scope) => {
    let value = data;
    for (let level = 0; level < up; level++, scope = scope?.outer) value = scope?.parent;
    return keys.reduce(property, value);
  };
}
