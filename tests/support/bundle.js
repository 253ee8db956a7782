import { build } from 'vite';

/** Bundles a module as an app would, through `quoin`'s public entries, and gives the code; with `sourcemap`, `{ code, map }`. */
export async function bundle(input, { development = false, minify = false, sourcemap = false, alias, ...config } = {}) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    mode: 'production',
    resolve: { alias, conditions: ['browser', 'module', development ? 'development' : 'production'] },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify,
      sourcemap,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
    ...config,
  });
  return sourcemap ? output[0] : output[0].code;
}
