import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import { licences } from './scripts/licences.js';

const entry = {
  quoin: 'packages/core/src/index.ts',
  dom: 'packages/dom/src/index.ts',
  templates: 'packages/templates/src/index.ts',
  ext: 'packages/compat/src/ext/index.ts',
  yass: 'packages/compat/src/yass/index.ts',
};

// Only the build plug-in imports these, so no entry leads to them.
const forPlugIn = [
  'templates/src/built.ts',
  'templates/src/formats/built-in.ts',
  ...['dom', 'templates', 'core'].flatMap((name) =>
    readdirSync(`packages/${name}/src/optional`).map((file) => `${name}/src/optional/${file}`),
  ),
].map((path) => [path.replace(/\.ts$/, ''), `packages/${path}`]);

const shared = {
  platform: 'browser',
  target: 'es2022',
  dts: false,
  report: false,
  logLevel: 'warn',
  define: { DEV: 'false' },
};

// One file for each source module, so that an app's bundler drops the modules that it does not use.
const modules = {
  ...shared,
  entry: { ...entry, ...Object.fromEntries(forPlugIn) },
  unbundle: true,
  root: 'packages',
  plugins: [licences],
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
  { ...modules, outputOptions, outDir: 'dist/development', define: { DEV: 'true' } },
  { ...modules, entry, outDir: 'dist/types', dts: { emitDtsOnly: true } },
  { ...standalone, entry: { 'quoin.min': entry.quoin } },
  {
    ...standalone,
    entry: { vite: 'packages/vite/src/index.ts' },
    platform: 'node',
    fixedExtension: false,
    minify: false,
    dts: true,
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
