/** Ends what was started. Calling it again does nothing. */
export type Stop = () => void;

/** Collects the stops of all that is started while the owner runs. The core package's `Watcher` implements this. */
export interface Owner {
  cleanups: Stop[];
  /** Sends an error to the nearest boundary or `onError`. */
  report(error: unknown): void;
}

export let owner: Owner | undefined;

export function runOwned<Result>(next: Owner | undefined, run: () => Result): Result {
  const previous = owner;
  owner = next;
  try {
    return run();
  } finally {
    owner = previous;
  }
}

/**
 * Reports what a write to the page threw, so that the update can go on: one that stopped halfway would leave the pieces at
 * odds with the page. With no owner, as under `DomHelper`, the error is thrown on to the caller.
 */
export function reportTo(target: Owner | undefined, error: unknown): void {
  if (!target) throw error;
  target.report(error);
}

/** Hands `stop` to the running owner, if there is one, and makes it safe to call twice. */
export function own(stop: Stop | undefined): Stop {
  // The result is passed on, so that the owner hears if an async cleanup fails.
  const stopOnce = (): unknown => {
    const pending = stop;
    stop = undefined;
    return pending?.();
  };
  owner?.cleanups.push(stopOnce);
  return stopOnce;
}
