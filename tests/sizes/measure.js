import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import quoin from 'quoin/vite';
import { bundle } from '../support/bundle.js';
import { examplesIn, writeExample } from '../support/manual.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const readme = examplesIn('ts').find(({ name }) => name === 'README-1');

const hydrated = readFileSync(pathOf('../bench/apps/quoin.js'), 'utf8')
  .replace(/\bmount\b/g, 'hydrate')
  .replace("'./store.js'", JSON.stringify(pathOf('../bench/apps/store.js')));

/** Each app's file, and the parts that it has no use for. */
const APPS = {
  counter: [pathOf('apps/counter.js'), ['selectors', 'controls']],
  'list app': [pathOf('../bench/apps/quoin.js'), ['selectors', 'controls']],
  "the README's example": [writeExample('sizes', readme.name, readme.code), ['selectors']],
  'live table': [pathOf('../bench/live/quoin-array.js'), ['selectors']],
  'live table on a collection': [pathOf('../bench/live/quoin-collection.js'), ['selectors']],
  TodoMVC: [pathOf('../../apps/demo/src/todomvc/main.ts'), ['selectors']],
};

/** The name of each bundle, its file, and the options of the plug-in if it has that. */
const BUNDLES = [
  ...Object.entries(APPS).flatMap(([name, [path, exclude]]) => [
    [name, path],
    [`${name}, with the plug-in`, path, {}],
    [`${name}, lean`, path, { exclude }],
  ]),
  ['the list app, hydrated', writeExample('sizes', 'hydrated', hydrated)],
  ['DomHelper alone', pathOf('apps/dom-helper.js')],
  ['DomQuery alone', pathOf('apps/dom-query.js')],
  ...['quoin', 'quoin/dom', 'quoin/templates', 'quoin/ext', 'quoin/yass'].map((entry) => [
    entry,
    pathOf(`../../dist/production/${entry.split('/').pop()}.js`),
  ]),
];

export const sizeOf = (code) => brotliCompressSync(code).length;

/** The code of each recorded bundle, as a production build of an app would have it. */
export async function bundles(minify) {
  const built = {};
  const alias = [{ find: /^\.+\/(shell|sources)\.ts$/, replacement: pathOf('apps/no-shell.js') }];
  for (const [name, path, options] of BUNDLES) {
    built[name] = await bundle(path, { minify, alias, plugins: options ? [quoin(options)] : [] });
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
