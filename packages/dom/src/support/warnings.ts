import { cached } from './cache.ts';
import { warn } from './errors.ts';

export const warnOnce: (message: string) => void = /* @__PURE__ */ cached((message: string) => {
  warn(message);
  return true;
});

/** The checks that need signals-core, which this package may not import. */
interface SignalChecks {
  checkSignal(signal: object): void;
  /** Runs before a handler, and again after the handler with its key. */
  checkMutations(handlerKey?: string): void;
}

/** The socket for the development build of the core package. */
export let signalChecks: SignalChecks | undefined;

export function setSignalChecks(checks: SignalChecks): void {
  signalChecks = checks;
}
