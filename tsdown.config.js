import { defineConfig } from 'tsdown';
import { flagPlaceholders, flagsOff, markedFlags } from './scripts/flags.js';
import { licences } from './scripts/notices.js';

const entry = {
  quoin: 'packages/core/src/index.ts',
  dom: 'packages/dom/src/index.ts',
  templates: 'packages/templates/src/index.ts',
  ext: 'packages/compat/src/ext/index.ts',
  yass: 'packages/compat/src/yass/index.ts',
};

const shared = {
  platform: 'browser',
  target: 'es2022',
  dts: false,
  sourcemap: true,
  report: false,
  logLevel: 'warn',
  checks: { pluginTimings: false },
  define: { DEV: 'false', ...flagsOff },
};

// One file for each source module, so that an app's bundler drops the modules that it does not use.
const modules = () => ({
  ...shared,
  entry: { ...entry, internal: 'packages/core/src/internal.ts' },
  define: { DEV: 'false', ...flagPlaceholders },
  unbundle: true,
  root: 'packages',
  plugins: [licences(), markedFlags],
  deps: { alwaysBundle: /jsep/, onlyBundle: false },
});

// npm leaves any folder named node_modules out of a package.
const outputOptions = { entryFileNames: ({ name }) => `${name.replace(/.*node_modules/, 'vendor')}.js` };

const standalone = () => ({
  ...shared,
  outDir: 'dist',
  clean: false,
  minify: true,
  plugins: [licences()],
  deps: { alwaysBundle: /./, onlyBundle: false },
});

/** For pages with no build step. All that two parts have in common is in one file, so that a page needs few requests. */
const browser = () => ({
  ...standalone(),
  entry: {
    quoin: 'packages/core/src/api-base.ts',
    data: 'packages/core/src/api-data.ts',
    drag: 'packages/core/src/api-drag.ts',
    server: 'packages/core/src/api-server.ts',
  },
  outputOptions: { chunkFileNames: '[name].js', codeSplitting: { groups: [{ name: 'base', test: /api-base/ }] } },
});

const BUNDLERS = ['vite', 'esbuild', 'rollup', 'webpack'];

const plugIn = {
  ...standalone(),
  entry: Object.fromEntries(BUNDLERS.map((name) => [name, `packages/plugin/src/${name}.ts`])),
  define: { ...shared.define, DEV: 'true' },
  platform: 'node',
  fixedExtension: false,
  minify: false,
  // It is readable as it is, and its map would be mostly of the tools inside it.
  sourcemap: false,
  tsconfig: 'packages/plugin/tsconfig.json',
  deps: { alwaysBundle: (name) => !BUNDLERS.includes(name), neverBundle: BUNDLERS, onlyBundle: false },
};

const plugInFiles = { chunkFileNames: 'shared-[name].js' };

/** unplugin loads one of its packages in a way that no bundler follows. */
const followedRequire = {
  name: 'followed-require',
  transform: {
    filter: { id: /unplugin/ },
    handler: (code) => code.replace('__require("webpack-v', 'require("webpack-v'),
  },
};

export default defineConfig([
  { ...modules(), outputOptions, outDir: 'dist/production' },
  { ...modules(), outputOptions, outDir: 'dist/development', define: { ...flagPlaceholders, DEV: 'true' } },
  {
    ...modules(),
    entry: { ...entry, internal: 'packages/core/src/internal-types.ts' },
    outDir: 'dist/types',
    dts: { emitDtsOnly: true, sourcemap: true },
  },
  { ...standalone(), entry: { 'quoin.min': entry.quoin } },
  { ...browser(), outDir: 'dist/browser' },
  { ...browser(), outDir: 'dist/browser/development', minify: false, define: { ...flagsOff, DEV: 'true' } },
  { ...plugIn, plugins: [licences(), followedRequire], outputOptions: plugInFiles },
  {
    ...plugIn,
    plugins: [],
    dts: { emitDtsOnly: true, sourcemap: true },
    outputOptions: plugInFiles,
  },
  // unplugin looks for its webpack loader at this path.
  {
    ...plugIn,
    entry: { 'webpack/loaders/transform': 'node_modules/unplugin/dist/webpack/loaders/transform.mjs' },
    fixedExtension: true,
  },
  ...['ext', 'yass'].map((name) => ({
    ...standalone(),
    entry: `packages/compat/src/${name}/global.ts`,
    format: 'iife',
    outputOptions: { entryFileNames: `${name}.global.js` },
  })),
]);
