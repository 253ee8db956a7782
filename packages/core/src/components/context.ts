import { warn } from '@quoin/dom/support';
import { currentWatcher } from '../ownership/watcher.ts';

export interface Context<Value> {
  /** Call it in a component's setup. It gives the value to all that the component renders. */
  provide(value: Value): void;
  /** The nearest value that was provided, or else the fallback. Call it in a setup, a fragment, an effect or a hook. */
  use(): Value;
}

/**
 * A value that a component hands down to any depth. Provide a signal for one that changes.
 * @example const Theme = context('light'); const Page = component(() => { Theme.provide('dark'); return Toolbar(); });
 */
export function context<Value>(...fallback: [fallback?: Value]): Context<Value> {
  // Keyed by a watcher's `cleanups`, which is a new array for each run, so a setup that runs again does not find its old value.
  const provided = new WeakMap<object, Value>();
  return {
    provide(value) {
      const watcher = currentWatcher();
      if (!watcher?.isSetup) throw new Error("provide must be called in a component's setup");
      provided.set(watcher.cleanups, value);
    },
    use() {
      const user = currentWatcher();
      for (let each = user; each; each = each.parent) {
        if (provided.has(each.cleanups)) return provided.get(each.cleanups) as Value;
      }
      const cause = user
        ? 'No component above provides this context'
        : `use() was called outside a render${DEV ? ", so it finds no provider. Call it in a component's setup, and keep the value" : ''}`;
      if (!fallback.length) throw new Error(cause);
      if (DEV && !user) warn(cause);
      return fallback[0] as Value;
    },
  };
}
