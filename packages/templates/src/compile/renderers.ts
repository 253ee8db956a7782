import { current, faultIn } from '@quoin/dom/support';
import type { Context } from './context.ts';

/** Calls `this.name`. It is looked up at each call, so it may be assigned after compiling. */
export function compileRenderer(
  { name, position }: { name: string; position: number },
  { host, source }: Pick<Context, 'host' | 'source'>,
): (...values: unknown[]) => unknown {
  return (...values) => {
    const renderer = (host as Record<string, unknown>)[name];
    if (typeof renderer !== 'function') throw faultIn(source, position, `The template has no function this.${name}`);
    return current(renderer.apply(host, values));
  };
}
