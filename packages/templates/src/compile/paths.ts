import { current } from '@quoin/dom/support';
import type { Part, Path } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';

export function property(holder: unknown, key: string | number): unknown {
  const value = (holder as Record<string, unknown> | null | undefined)?.[key];
  if (typeof value === 'object') return key === '__proto__' && !isOwn(holder, key) ? undefined : current(value);
  if (typeof value !== 'function') return value;
  // An inherited function is a method, such as `constructor`, and not data.
  return isOwn(holder, key) ? current(() => value.call(holder)) : undefined;
}

function isOwn(holder: unknown, key: string | number): boolean {
  return holder != null && Object.hasOwn(holder, key);
}

export function isMark({ keys, isOfItem }: Path, { marks }: Pick<Context, 'marks'>): boolean {
  return !isOfItem && !!marks?.includes(keys[0] as string);
}

/** The name of the field, if the path is one step into the data at hand. */
function soleKey(path: Path, context: Pick<Context, 'marks'>): string | number | undefined {
  return path.up || path.keys.length > 1 || isMark(path, context) ? undefined : path.keys[0];
}

/** The name of the field, if a part shows just that, as it is. */
export function bareField(part: Exclude<Part, string> | undefined, context: Context): string | number | undefined {
  return part?.kind === 'field' && !part.calls ? soleKey(part.path, context) : undefined;
}

export function compilePath(path: Path, context: Pick<Context, 'marks'>): Read {
  const { keys, up = 0 } = path;
  const [key] = keys;
  if (path.isTurn) return (_, scope) => scope?.place;
  if (soleKey(path, context) !== undefined) return (data) => property(data, key);
  if (isMark(path, context)) {
    return (_, scope) => {
      while (scope?.outer) scope = scope.outer;
      return scope?.marks?.[key].has(scope.key);
    };
  }
  return (data, scope) => {
    let value = data;
    for (let level = 0; level < up; level++, scope = scope?.outer) value = scope?.parent;
    return keys.reduce(property, value);
  };
}
