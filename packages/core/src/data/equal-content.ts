import { partOf } from './parts.ts';

/** Whether two values would be the same data. `compared` has the pairs that are being compared, so that a cycle ends. */
export function haveEqualContent(a: unknown, b: unknown, compared: Map<unknown, unknown> = new Map()): boolean {
  if (Object.is(a, b)) return true;
  if (Object(a) !== a || Object(b) !== b) return false;
  if (a instanceof Date || b instanceof Date) return a?.valueOf() === b?.valueOf();
  // A Map, a Set or a File has content that its keys do not show.
  if (Symbol.toStringTag in (a as object)) return false;
  if (compared.get(a) === b) return true;
  compared.set(a, b);
  return Object.keys({ ...(a as object), ...(b as object) }).every((name) =>
    haveEqualContent(partOf(a, name), partOf(b, name), compared),
  );
}
