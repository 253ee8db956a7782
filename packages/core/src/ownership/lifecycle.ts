import { currentWatcher, type Watcher } from './watcher.ts';

function requireOwner(name: string): Watcher {
  const watcher = currentWatcher();
  if (!watcher) throw new Error(`${name} must be called while a component's setup or a fragment runs`);
  return watcher;
}

/**
 * Runs once the component's nodes are in place, after those of its children. It may return a cleanup.
 * @example onMount(() => input.focus());
 */
export function onMount(run: () => unknown): void {
  const watcher = requireOwner('onMount');
  watcher.mounts ??= [];
  watcher.mounts.push(() => {
    const cleanup = run();
    if (typeof cleanup === 'function') onCleanup(cleanup as () => void);
    return cleanup;
  });
}

/**
 * Runs once, when the component or fragment that is running ends.
 * @example onCleanup(() => clearInterval(timer));
 */
export function onCleanup(run: () => unknown): void {
  requireOwner('onCleanup').cleanups.push(run);
}
