/** Ends what was started. Calling it again does nothing. */
export type Stop = () => void;

/** Collects the stops of what is started while it runs. The core package makes owners; this is their socket. */
export interface Owner {
  cleanups: Stop[];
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
