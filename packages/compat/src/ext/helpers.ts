// The small functions on `Ext` itself.

type Namespace = Record<string, unknown>;

/** Calls `fn` for each item until it gives `false`, and then gives that index. What is no list counts as one item. */
export function each<Item>(
  items: ArrayLike<Item> | Item | null | undefined,
  fn: (item: Item, index: number, all: ArrayLike<Item>) => unknown,
  scope?: unknown,
): number | true {
  const isList =
    typeof items === 'object' && !!items && 'length' in items && Symbol.iterator in items && !('nodeType' in items);
  const all = (isList ? items : items == null ? [] : [items]) as ArrayLike<Item>;
  for (let index = 0, { length } = all; index < length; index++) {
    if (fn.call(scope ?? all[index], all[index], index, all) === false) return index;
  }
  return true;
}

export function applyIf<Target extends object, Config>(target: Target, config?: Config): Target & Config {
  for (const [name, value] of target ? Object.entries(config ?? {}) : []) {
    if ((target as Namespace)[name] === undefined) (target as Namespace)[name] = value;
  }
  return target as Target & Config;
}

export function isEmpty(value: unknown, allowsEmptyString?: boolean): boolean {
  return value == null || (value === '' && !allowsEmptyString) || (Array.isArray(value) && !value.length);
}

/** Follows a dotted path from the globals. `Ext` is `ext`, which as a module is no global. */
function follow(path: string, ext: object, makes: boolean): unknown {
  const [first, ...rest] = path.split('.');
  const step = (holder: Namespace | undefined, name: string): Namespace | undefined =>
    (holder && makes ? (holder[name] ??= {}) : holder?.[name]) as Namespace | undefined;
  return rest.reduce(step, first === 'Ext' ? (ext as Namespace) : step(globalThis, first));
}

/** Makes the objects on each path, and gives the last. */
export function namespace(ext: object, paths: string[]): Namespace {
  return paths.map((path) => follow(path, ext, true)).at(-1) as Namespace;
}

export function create(ext: object, name: string, values: unknown[]): unknown {
  const found = typeof name === 'string' ? follow(name, ext, false) : name;
  if (typeof found === 'function') return Reflect.construct(found, values);
  throw new TypeError(`There is no class "${name}". quoin/ext has no widgets, stores or class system`);
}
