import { dirname, extname } from 'node:path';
import type { Loader, Plugin, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Bundler } from './bundler.ts';
import type { QuoinOptions } from './options.ts';
import { plugIns } from './plug-ins.ts';

export type { QuoinOptions };

const SCRIPTS = /\.[cm]?[jt]sx?$/;

const bundlerOf = (build: PluginBuild): Bundler => ({
  scripts: SCRIPTS,
  async resolve(context, source, importer) {
    // esbuild never prints the warnings about a file that unplugin has neither changed nor watched.
    context.addWatchFile(importer);
    const found = await build.resolve(source, { importer, resolveDir: dirname(importer), kind: 'import-statement' });
    return found.external ? undefined : found.path;
  },
});

/**
 * Compiles templates at build time, so that an app needs only the code that they use.
 * @example await build({ entryPoints: ['main.ts'], bundle: true, plugins: [quoin()] });
 */
export default function quoin(options: QuoinOptions = {}): Plugin {
  return {
    name: 'quoin',
    setup(build) {
      // unplugin would choose by the extension alone, and pass over the app's own choice.
      const loader = (_: string, id: string): Loader => build.initialOptions.loader?.[extname(id)] ?? 'default';
      const forEsbuild = (): ReturnType<typeof plugIns> =>
        plugIns(options, bundlerOf(build)).map((each) => ({ ...each, esbuild: { loader, onLoadFilter: SCRIPTS } }));
      return createEsbuildPlugin(forEsbuild)().setup(build);
    },
  };
}
