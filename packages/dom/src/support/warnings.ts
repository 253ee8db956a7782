import { cached } from './cache.ts';
import { warn } from './errors.ts';

export const warnOnce: (message: string) => void = /* @__PURE__ */ cached((message: string) => {
  warn(message);
  return true;
});

/** The checks that need signals-core, which this package may not import. The core package fills them in. */
export const checks: {
  signal?(signal: object): void;
  /** Runs before a handler and, with its key, after it. */
  mutations?(handlerKey?: string): void;
} = {};
