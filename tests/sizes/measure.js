import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import quoin from 'quoin/vite';
import { bundle } from '../support/bundle.js';

const APPS = {
  'list app': '../bench/apps/quoin.js',
  counter: 'apps/counter.js',
  TodoMVC: '../../apps/demo/src/todomvc/main.ts',
};
const WITH_PLUG_IN = ', with the plug-in';

const BUNDLES = {
  ...Object.fromEntries(
    Object.entries(APPS).flatMap(([name, path]) => [
      [name + WITH_PLUG_IN, path],
      [name, path],
    ]),
  ),
  'DomHelper alone': 'apps/dom-helper.js',
  'DomQuery alone': 'apps/dom-query.js',
  ...Object.fromEntries(
    ['quoin', 'quoin/dom', 'quoin/templates', 'quoin/ext', 'quoin/yass'].map((entry) => [
      entry,
      `../../dist/production/${entry.split('/').pop()}.js`,
    ]),
  ),
};

export const sizeOf = (code) => brotliCompressSync(code).length;

/** The code of each recorded bundle, as a production build of an app would have it. */
export async function bundles(minify) {
  const built = {};
  const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
  const alias = [{ find: /^\.+\/(shell|sources)\.ts$/, replacement: pathOf('apps/no-shell.js') }];
  for (const [name, path] of Object.entries(BUNDLES)) {
    built[name] = await bundle(pathOf(path), { minify, alias, plugins: name.endsWith(WITH_PLUG_IN) ? [quoin()] : [] });
  }
  return built;
}

export const MANUAL = new URL('../../docs/performance.md', import.meta.url);
export const SIZE_TABLE = /^\| Bundle \|.*(\r?\n\|.*)*/m;

/** The sizes, as the manual's table has them. */
export async function sizeTable() {
  const bytes = (count) => count.toLocaleString('en-US');
  const rows = Object.entries(await bundles(true)).map(
    ([name, code]) => `| ${name} | ${bytes(Buffer.byteLength(code))} | ${bytes(sizeOf(code))} |`,
  );
  return ['| Bundle | Minified | Brotli |', '|---|---:|---:|', ...rows].join('\n');
}
