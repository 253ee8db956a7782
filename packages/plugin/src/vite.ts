import { createRequire } from 'node:module';
import { createVitePlugin } from 'unplugin';
import type { Plugin, Rollup } from 'vite';
import type { Bundler, Context } from './bundler.ts';
import type { QuoinOptions } from './options.ts';
import { plugIns } from './plug-ins.ts';
import { loadWithMap } from './source-maps.ts';

export type { QuoinOptions };

const vite: Bundler<Context & Rollup.PluginContext> = {
  async resolve(context, source, file) {
    // For an HTML file as the importer, Vite would first look for a bare name beside that file.
    const importer = file.endsWith('.html') ? `${file}.js` : file;
    const found = await context.resolve(source, importer);
    if (!found?.external) return found?.id;
    // A build for a server may leave a module for Node to load.
    const { consumer, build } = context.environment.config;
    return consumer === 'server' && !build.lib ? createRequire(importer).resolve(found.id) : undefined;
  },
  isHot: ({ environment }) => environment.config.command !== 'build',
  obstacle: ({ environment }) =>
    environment.config.plugins.some(({ name }) => name.startsWith('vitest')) &&
    'Under Vitest, the HTML parser is not that of a browser',
};

/** Bundled ahead of the dev server, Quoin would be out of the plug-in's reach. Its signals are, so that other packages share them. */
const devServer: Plugin = {
  name: 'quoin:dev-server',
  apply: 'serve',
  enforce: 'post',
  config: () => ({ optimizeDeps: { exclude: ['quoin'], include: ['quoin > @preact/signals-core'] } }),
  configEnvironment(_, { optimizeDeps }) {
    // Vite 7 crashes on a package that is both included and excluded.
    if (optimizeDeps?.include) optimizeDeps.include = optimizeDeps.include.filter((name) => !/^quoin(\/|$)/.test(name));
  },
};

const sourceMaps: Plugin = {
  name: 'quoin:source-maps',
  apply: 'build',
  load(id) {
    return this.environment.config.build.sourcemap ? loadWithMap(id) : undefined;
  },
};

/**
 * Compiles templates at build time, so that an app needs only the code that they use.
 * @example export default { plugins: [quoin({ exclude: ['selectors'] })] };
 */
export default function quoin(options: QuoinOptions = {}): Plugin[] {
  return [createVitePlugin(() => plugIns(options, vite))(), devServer, sourceMaps].flat() as Plugin[];
}
