import { dirname } from 'node:path';
import { createWebpackPlugin } from 'unplugin';
import type { Compilation, NormalModule, WebpackPluginInstance } from 'webpack';
import type { Bundler } from './bundler.ts';
import type { QuoinOptions } from './options.ts';
import { plugIns } from './plug-ins.ts';

export type { QuoinOptions };

const webpack: Bundler = {
  scripts: /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/,
  // A resolver alone would not know of `externals`, so this asks for the module itself.
  resolve: (context, source, importer) =>
    new Promise((resolve, reject) => {
      const native = context.getNativeBuildContext?.() as { compilation: Compilation };
      const { compiler, params } = native.compilation;
      const request = {
        context: dirname(importer),
        contextInfo: { issuer: importer, issuerLayer: null, compiler: compiler.name },
        dependencies: [compiler.webpack.EntryPlugin.createDependency(source, '')],
      };
      params.normalModuleFactory.create(request, (error, result) =>
        error ? reject(error) : resolve((result?.module as NormalModule | undefined)?.resource),
      );
    }),
};

/**
 * Compiles templates at build time, so that an app needs only the code that they use.
 * @example export default { entry: './main.js', plugins: [quoin()] };
 */
export default function quoin(options: QuoinOptions = {}): WebpackPluginInstance {
  return createWebpackPlugin(() => plugIns(options, webpack))();
}
