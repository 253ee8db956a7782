import { defineConfig } from 'tsdown';
import { flagPlaceholders, flagsOff, forApps } from './scripts/for-apps.js';
import { licences } from './scripts/licences.js';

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
  define: { DEV: 'false', ...flagsOff },
};

// One file for each source module, so that an app's bundler drops the modules that it does not use.
const modules = {
  ...shared,
  entry: { ...entry, internal: 'packages/core/src/internal.ts' },
  define: { DEV: 'false', ...flagPlaceholders },
  unbundle: true,
  root: 'packages',
  plugins: [licences, forApps],
  deps: { alwaysBundle: /jsep/, onlyBundle: false },
};

// npm leaves any folder named node_modules out of a package.
const outputOptions = { entryFileNames: ({ name }) => `${name.replace(/.*node_modules/, 'vendor')}.js` };

const standalone = {
  ...shared,
  outDir: 'dist',
  clean: false,
  minify: true,
  plugins: [licences],
  deps: { alwaysBundle: /./, onlyBundle: false },
};

export default defineConfig([
  { ...modules, outputOptions, outDir: 'dist/production' },
  { ...modules, outputOptions, outDir: 'dist/development', define: { ...modules.define, DEV: 'true' } },
  {
    ...modules,
    entry: { ...entry, internal: 'packages/core/src/internal-types.ts' },
    outDir: 'dist/types',
    dts: { emitDtsOnly: true, sourcemap: true },
  },
  { ...standalone, entry: { 'quoin.min': entry.quoin } },
  {
    ...standalone,
    entry: { vite: 'packages/vite/src/index.ts' },
    define: { ...shared.define, DEV: 'true' },
    platform: 'node',
    fixedExtension: false,
    minify: false,
    // It is readable as it is, and its map would be mostly of the tools inside it.
    sourcemap: false,
    dts: { sourcemap: true },
    tsconfig: 'packages/vite/tsconfig.json',
    deps: { alwaysBundle: /^(?!vite$)/, neverBundle: ['vite'], onlyBundle: false },
  },
  ...['ext', 'yass'].map((name) => ({
    ...standalone,
    entry: `packages/compat/src/${name}/global.ts`,
    format: 'iife',
    outputOptions: { entryFileNames: `${name}.global.js` },
  })),
]);
