import { current, isSignal, warnOnce } from '@quoin/dom/support';
import type { Scope } from '@quoin/templates/runtime';

/** For each mark, the keys of the rows that have it. */
export type Marks = Record<string, ReadonlySet<unknown>>;

/** The method through which a mark takes the edits of a checkbox that is bound to it, in place of the list's `onEdit`. */
export const TICK: unique symbol = Symbol();

export interface TickedMark {
  [TICK]?(key: unknown, isOn: boolean): void;
}

/** What a template can see of the row with `key`, besides its record. */
export interface RowScope extends Scope {
  marks: Marks;
  key: unknown;
}

function hasMark(this: RowScope, name: string): boolean {
  return this.marks[name].has(this.key);
}

export const rowScope = (marks: Marks, key?: unknown, print?: Scope['print']): RowScope => ({
  marks,
  key,
  print,
  hasMark,
});

/** Whether keys are a collection's large `saving`, which never changes in place, and is costly to go through. */
const isSnapshot = (keys: unknown): boolean | undefined => (keys as { isSnapshot?: boolean } | undefined)?.isSnapshot;

/**
 * What the `marks` option says now. The keys are copied, since an app may change its own `Set` in place. `copies` keeps the copy
 * of each signal's value, so that one mark can change without a look at the keys of another.
 */
export function readMarks(
  given: Record<string, unknown> = {},
  copies: Map<string, [value: unknown, keys: Set<unknown>]> = new Map(),
): Marks {
  const marks: Marks = {};
  for (const [name, mark] of Object.entries(given)) {
    const keys = current(mark);
    if (isSnapshot(keys)) copies.set(name, [keys, keys as Set<unknown>]);
    else if (!isSignal(mark) || copies.get(name)?.[0] !== keys || !keys)
      copies.set(name, [keys, new Set(Array.isArray(keys) || keys instanceof Set ? keys : keys == null ? [] : [keys])]);
    marks[name] = copies.get(name)?.[1] as Set<unknown>;
  }
  return marks;
}

/** The marks of one row as booleans, which are always current. `onRead` hears each read. */
export function marksOfKey(marks: Marks, key: unknown, onRead?: () => void): Record<string, boolean> {
  return new Proxy<object>(marks, {
    get(_, name: string) {
      onRead?.();
      return Object.hasOwn(marks, name) ? marks[name].has(key) : marks[name];
    },
  }) as Record<string, boolean>;
}

/** Changes `marks` to `next`, and adds to `changed` the keys that gain or lose a mark. Only those among `shown` matter. */
export function changeMarks(marks: Marks, next: Marks, changed: Set<unknown>, shown: unknown[]): void {
  for (const name in { ...marks, ...next }) {
    const [before = new Set(), now = new Set()] = [marks[name], next[name]];
    const candidates = before === now ? [] : before.size + now.size > shown.length ? shown : [...before, ...now];
    for (const key of candidates) if (before.has(key) !== now.has(key)) changed.add(key);
    if (next[name]) marks[name] = now;
    else delete marks[name];
  }
}

/** Where some keys stand among all. For a few, the engine's own search is many times faster than a look at each. */
export function placesOf(wanted: Set<unknown>, keys: unknown[]): number[] {
  // `indexOf` cannot find NaN.
  if (wanted.size > 16 || wanted.has(Number.NaN)) return [...keys.keys()].filter((index) => wanted.has(keys[index]));
  const places: number[] = [];
  for (const key of wanted) for (let index = -1; (index = keys.indexOf(key, index + 1)) >= 0; ) places.push(index);
  return places;
}

/** A key that comes from the page or a URL is text, and matches no number. */
export function warnOfKeyTypes(marks: Marks, keys: readonly unknown[]): void {
  for (const [name, marked] of Object.entries(marks)) {
    const [key] = isSnapshot(marked) ? [] : marked;
    if (typeof key !== 'string' && typeof key !== 'number') continue;
    const other = typeof key === 'string' ? Number(key) : `${key}`;
    if (`${other}` !== `${key}` || !keys.includes(other) || keys.includes(key)) continue;
    const fix = typeof key === 'string' ? 'Number' : 'String';
    warnOnce(
      `The mark "${name}" gives a ${typeof key}, but the list's key is a ${typeof other}, so no row has it. Write ${fix}(key)`,
    );
  }
}
