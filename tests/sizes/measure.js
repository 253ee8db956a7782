import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync } from 'node:zlib';
import quoin from 'quoin/vite';
import { bundle } from '../support/bundle.js';
import { examplesIn, writeExample } from '../support/manual.js';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const readme = examplesIn('ts').find(({ name }) => name === 'README-1');

const listApp = readFileSync(pathOf('../bench/apps/quoin.js'), 'utf8').replace(
  "'./store.js'",
  JSON.stringify(pathOf('../bench/apps/store.js')),
);
const hydrated = listApp.replace(/\bmount\b/g, 'hydrate');

const [rowTemplate] = /^const row = template\(.*?^\);/ms.exec(listApp);
const rowFile = writeExample('sizes', 'row', `import { template } from 'quoin';\nexport ${rowTemplate}`);
const inTwoFiles = listApp
  .replace(', template }', ' }')
  .replace(rowTemplate, `import { row } from ${JSON.stringify(rowFile)};`);

const ALL_PARTS = ['selectors', 'controls', 'strings'];
const BUT_CONTROLS = ['selectors', 'strings'];

/** Each app's file, and the parts that it has no use for. */
const APPS = {
  counter: [pathOf('apps/counter.js'), ALL_PARTS],
  'list app': [pathOf('../bench/apps/quoin.js'), ALL_PARTS],
  'list app in two files': [writeExample('sizes', 'two-files', inTwoFiles), ALL_PARTS],
  "the README's example": [writeExample('sizes', readme.name, readme.code), BUT_CONTROLS],
  TodoMVC: [pathOf('../../apps/demo/src/todomvc/main.ts'), BUT_CONTROLS],
  table: [pathOf('apps/table/array.js'), BUT_CONTROLS],
  'table with `collection` and `selection`': [pathOf('apps/table/collection.js'), BUT_CONTROLS],
  "the demo's Issues page": [pathOf('../../apps/demo/src/issues/main.ts'), BUT_CONTROLS],
};

const LIBRARY = {
  'the list app, hydrated': writeExample('sizes', 'hydrated', hydrated),
  'DomHelper alone': pathOf('apps/dom-helper.js'),
  'DomQuery alone': pathOf('apps/dom-query.js'),
  ...Object.fromEntries(
    ['quoin', 'quoin/dom', 'quoin/templates', 'quoin/ext', 'quoin/yass'].map((entry) => [
      entry,
      pathOf(`../../dist/production/${entry.split('/').pop()}.js`),
    ]),
  ),
};

export const sizeOf = (code) => brotliCompressSync(code).length;

const alias = [{ find: /^\.+\/(shell|sources)\.ts$/, replacement: pathOf('apps/no-shell.js') }];

/** The minified code of each recorded bundle: with no plug-in and, for an app, with the plug-in, and lean. */
export async function bundles() {
  const build = (path, ...plugins) => bundle(path, { minify: true, alias, plugins });
  const built = {};
  for (const [name, [path, exclude]] of Object.entries(APPS))
    built[name] = [await build(path), await build(path, quoin()), await build(path, quoin({ exclude }))];
  for (const [name, path] of Object.entries(LIBRARY)) built[name] = [await build(path)];
  return built;
}

export const MANUAL = new URL('../../docs/performance.md', import.meta.url);
export const SIZE_TABLE = /^\| Bundle \|.*(\r?\n\|.*)*/m;

/** Needs the benchmark's packages, so only `npm run sizes` measures this app. */
export const PEER = 'table in Solid, with TanStack Table and Virtual';

/** The sizes of some bundles, as the manual's table has them. */
export function sizeTable(built) {
  const bytes = (count) => count.toLocaleString('en-US');
  const cell = (code) => (code ? `${bytes(sizeOf(code))} (${bytes(Buffer.byteLength(code))})` : '');
  const rows = Object.entries(built).map(([name, codes]) => `| ${name} | ${codes.map(cell).join(' | ')} |`);
  return ['| Bundle | No plug-in | Plug-in | Lean |', '|---|---:|---:|---:|', ...rows].join('\n');
}
