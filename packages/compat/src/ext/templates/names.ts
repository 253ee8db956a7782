// What a name in an expression stands for.

import type { Frame, Setting } from './frame.ts';

type Holder = Record<string, unknown>;

const VARIABLES = new Map<string, (frame: Frame, setting: Setting) => unknown>([
  ['values', ({ values }) => values],
  ['.', ({ values }) => values],
  ['parent', ({ parent }) => parent],
  ['..', ({ parent }) => parent],
  ['xindex', ({ place }) => place ?? 1],
  ['#', ({ place }) => place],
  ['xcount', ({ count }) => count ?? 1],
  ['xkey', ({ key }) => key],
  ['fm', (_, { formats }) => formats],
]);

export const variableNamed = (name: string): ((frame: Frame, setting: Setting) => unknown) | undefined =>
  VARIABLES.get(name);

export function hasField(values: unknown, name: string): boolean {
  return values != null && name in Object(values) && (!(name in Object.prototype) || Object.hasOwn(values, name));
}

/** Whether the page made this global. The browser's own have names such as `open` and `top`, which a row may just lack. */
export function isPagesOwn(name: string): boolean {
  const value = Object.getOwnPropertyDescriptor(globalThis, name)?.value;
  return (
    /^[A-Z]/.test(name) ||
    (value !== undefined && !(typeof value === 'function' && `${value}`.includes('[native code]')))
  );
}

export const globalNamed = (name: string): unknown => (globalThis as Holder)[name];
