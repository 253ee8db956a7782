import { defineConfig } from 'tsdown';

const entry = {
  quoin: 'packages/core/src/index.ts',
  dom: 'packages/dom/src/index.ts',
  templates: 'packages/templates/src/index.ts',
  ext: 'packages/core/src/ext/index.ts',
  yass: 'packages/core/src/yass/index.ts',
};

const shared = {
  platform: 'browser',
  target: 'es2022',
  dts: false,
  report: false,
  logLevel: 'warn',
  define: { DEV: 'false' },
};

// One file for each source module, so that an app's bundler drops the modules that it does not use.
const modules = { ...shared, entry, unbundle: true, root: 'packages' };

const standalone = {
  ...shared,
  outDir: 'dist',
  clean: false,
  minify: true,
  deps: { alwaysBundle: /./, onlyBundle: false },
};

export default defineConfig([
  { ...modules, outDir: 'dist/production' },
  { ...modules, outDir: 'dist/development', define: { DEV: 'true' } },
  { ...modules, outDir: 'dist/types', dts: { emitDtsOnly: true } },
  { ...standalone, entry: { 'quoin.min': entry.quoin } },
  ...['ext', 'yass'].map((name) => ({
    ...standalone,
    entry: `packages/core/src/${name}/global.ts`,
    format: 'iife',
    outputOptions: { entryFileNames: `${name}.global.js` },
  })),
]);
