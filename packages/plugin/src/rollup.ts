import type { Plugin, PluginContext } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import type { Bundler, Context } from './bundler.ts';
import type { QuoinOptions } from './options.ts';
import { plugIns } from './plug-ins.ts';
import { loadWithMap } from './source-maps.ts';

export type { QuoinOptions };

const rollup: Bundler<Context & PluginContext> = {
  async resolve(context, source, importer) {
    const found = await context.resolve(source, importer);
    return found?.external ? undefined : found?.id;
  },
};

/**
 * Compiles templates at build time, so that an app needs only the code that they use.
 * @example export default { input: 'main.js', plugins: [quoin(), nodeResolve()] };
 */
export default function quoin(options: QuoinOptions = {}): Plugin[] {
  return [
    createRollupPlugin(() => plugIns(options, rollup))(),
    { name: 'quoin:source-maps', load: loadWithMap },
  ].flat();
}
