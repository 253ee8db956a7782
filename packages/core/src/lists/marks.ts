import { current } from '@quoin/dom/support';

/** For each mark, the keys of the rows that have it. */
export type Marks = Record<string, ReadonlySet<unknown>>;

/** What the `marks` option says now. */
export function readMarks(given: Record<string, unknown> = {}): Marks {
  const marks: Marks = {};
  for (const name of Object.keys(given)) {
    const keys = current(given[name]);
    marks[name] = new Set(Array.isArray(keys) || keys instanceof Set ? keys : keys == null ? [] : [keys]);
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

/** Changes `marks` to `next`, and adds to `changed` the keys that gain or lose a mark. */
export function changeMarks(marks: Marks, next: Marks, changed: Set<unknown>): void {
  for (const name in { ...marks, ...next }) {
    for (const key of marks[name] ?? []) if (!next[name]?.has(key)) changed.add(key);
    for (const key of next[name] ?? []) if (!marks[name]?.has(key)) changed.add(key);
    marks[name] = next[name] ?? new Set();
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
