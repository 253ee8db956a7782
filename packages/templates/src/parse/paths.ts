import { current, warn } from '@quoin/dom/internal';
import type { Context } from './context.ts';
import type { Read } from './tree.ts';

const NAME = String.raw`[\p{L}\p{M}\p{N}_$-]+`;
const BRACKETED = String.raw`\[(?:\d+|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\]`;

/** The source of a pattern for `name`, `a.b`, `['a b']`, `.` and `#`. */
export const PATH: string = String.raw`(?:(?:${NAME}|${BRACKETED})(?:\.?${BRACKETED}|\.${NAME})*|[.#])`;

const STEP = new RegExp(`${NAME}|${BRACKETED}`, 'gu');

/** Reads the escapes in a quoted string, and drops its quotes. */
export function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(['"\\nt]|u[\da-fA-F]{4})/g, (whole, code) => (code === "'" ? code : JSON.parse(`"${whole}"`)));
}

function property(holder: unknown, key: string): unknown {
  const value = (holder as Record<string, unknown> | null | undefined)?.[key];
  if (typeof value === 'object') return key === '__proto__' && !isOwn(holder, key) ? undefined : current(value);
  if (typeof value !== 'function') return value;
  // An inherited function is a method, such as `constructor`, and not data.
  return isOwn(holder, key) ? current(() => value.call(holder)) : undefined;
}

function isOwn(holder: unknown, key: string): boolean {
  return holder != null && Object.hasOwn(holder, key);
}

function warningOnce(read: Read, key: string, warned: Set<string>): Read {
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

/** Compiles text that matches `PATH`. Given `warned`, it warns once if the data lacks the field. */
export function compilePath(
  path: string,
  { loops, marks }: Pick<Context, 'loops' | 'marks'>,
  warned?: Set<string>,
): Read {
  if (path === '#') return (_, scope) => scope?.place;
  const steps = path.match(STEP) ?? [];
  let up = 0;
  while (up < loops && steps[up] === 'parent') up++;
  const keys = steps
    .slice(up)
    .map((step) => (step[0] !== '[' ? step : /['"]/.test(step[1]) ? unquote(step.slice(1, -1)) : step.slice(1, -1)));
  const [key] = keys;
  if (up === loops && marks?.includes(key)) {
    return (_, scope) => {
      while (scope?.outer) scope = scope.outer;
      return scope?.marks?.[key].has(scope.key);
    };
  }

  const read: Read =
    !up && keys.length === 1
      ? (data) => property(data, key)
      : (data, scope) => {
          let value = data;
          for (let level = 0; level < up; level++, scope = scope?.outer) value = scope?.parent;
          return keys.reduce(property, value);
        };
  return DEV && warned && !up && keys.length ? warningOnce(read, key, warned) : read;
}
