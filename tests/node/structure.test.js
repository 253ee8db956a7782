import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

const DOM =
  'DomHelper DomQuery DragZone DropTarget DropZone Registry append applyStyles createDom delegate getTarget insertAfter insertBefore insertFirst insertHtml markup overwrite query raw';
const TEMPLATES = 'Format Template createTemplate html raw template';
const CORE =
  'animated batch boundary component computed context effect field getRecord list mount onCleanup onMount renderToString resource signal sortable untracked view windowed withRow';
const ENTRIES = {
  quoin: `${DOM} ${TEMPLATES} ${CORE}`,
  'quoin/dom': DOM,
  'quoin/templates': TEMPLATES,
  'quoin/ext': 'Ext',
  'quoin/yass': '_ yass',
};

test.each(Object.entries(ENTRIES))(
  '%s exports just these names, and the reference describes each',
  async (entry, names) => {
    const exported = Object.keys(await import(entry)).sort();
    expect(exported).toEqual([...new Set(names.split(' '))].sort());
    const reference = readFileSync(join(root, 'docs/api.md'), 'utf8');
    const declarations = readFileSync(join(root, `dist/types/${entry.split('/').pop()}.d.ts`), 'utf8');
    const withTypes = /^export \{(.*)\}/m
      .exec(declarations)[1]
      .split(',')
      .map((each) => each.trim().split(' ').pop());
    expect(withTypes).toEqual(expect.arrayContaining(exported));
    expect(withTypes.filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(reference))).toEqual([]);
  },
);

test('the entries share one copy of the code, and of signals-core', async () => {
  const [quoin, dom, templates, signals] = await Promise.all(
    ['quoin', 'quoin/dom', 'quoin/templates', '@preact/signals-core'].map((name) => import(name)),
  );
  for (const [name, value] of Object.entries({ ...dom, ...templates, signal: signals.signal }))
    expect(quoin[name], name).toBe(value);
});

/** Each source file in a folder, with what it imports. */
function importsIn(folder) {
  const files = readdirSync(join(root, folder), { recursive: true }).filter(
    (name) => /\.(ts|jsx?)$/.test(name) && !name.includes('node_modules'),
  );
  expect(files.length).toBeGreaterThan(0);
  return files.map((name) => {
    const path = join(root, folder, name);
    const found = [...readFileSync(path, 'utf8').matchAll(/^(?:import|export) (type )?(?:[^';]*from )?'([^']+)'/gm)];
    return {
      path,
      imports: found.map(([, isType, from]) => ({ isType, from: from[0] === '.' ? join(dirname(path), from) : from })),
    };
  });
}

test.each([
  ['packages/dom/src', /^$/],
  ['packages/templates/src', /^@quoin\/dom/],
  ['packages/core/src', /^@quoin\/(dom|templates)|^@preact\/signals-core$/],
  ['packages/compat/src', /^@quoin\/(dom|templates)|^(jsep$|@jsep-plugin\/)/],
  ['packages/vite/src', /^(?!@quoin\/(core|compat)|quoin)[@\w]/],
  ['apps/demo/src', /^(quoin$|world-countries|vega-datasets|todomvc-app-css)/],
  ['tests', /^(?!@quoin)[@\w]/],
])('%s imports only itself and %s', (folder, allowed) => {
  const outside = importsIn(folder).flatMap(({ imports }) => imports.map(({ from }) => from));
  expect(outside.filter((from) => !from.startsWith(join(root, folder) + sep) && !allowed.test(from))).toEqual([]);
});

test('no source file imports itself, by any way round', () => {
  const graph = new Map(
    ['dom', 'templates', 'core', 'compat', 'vite']
      .flatMap((name) => importsIn(`packages/${name}/src`))
      .map(({ path, imports }) => [path, imports]),
  );
  const cleared = new Set();
  const visit = (path, way) => {
    expect(way, way.map((each) => relative(root, each)).join(' > ')).not.toContain(path);
    if (cleared.has(path)) return;
    for (const { from, isType } of graph.get(path) ?? []) if (!isType) visit(from, [...way, path]);
    cleared.add(path);
  };
  for (const path of graph.keys()) visit(path, []);
});

test('drag and drop runs one way: input, the drag, the zones, and what is drawn', () => {
  const LEVELS = ['drag-zone.ts', 'input', 'drag.ts', 'zones', 'drawn'];
  const levelOf = (path) => LEVELS.indexOf(relative(join(root, 'packages/dom/src/drag'), path).split(sep)[0]);
  const steps = importsIn('packages/dom/src/drag').flatMap(({ path, imports }) =>
    imports.filter(({ from }) => levelOf(from) >= 0).map(({ from }) => [path, from]),
  );
  expect(steps.length).toBeGreaterThan(20);
  expect(steps.filter(([path, from]) => levelOf(from) < levelOf(path))).toEqual([]);
});

test('the warnings about mistakes are in the development build alone', () => {
  const filesOf = (build) =>
    readdirSync(join(root, 'dist', build), { recursive: true }).filter((name) => name.includes('mistakes'));
  expect([filesOf('development').length > 5, filesOf('production')]).toEqual([true, []]);
});

test('no build evaluates a string', () => {
  for (const file of ['quoin.min.js', 'ext.global.js', 'yass.global.js']) {
    expect(readFileSync(join(root, 'dist', file), 'utf8')).not.toMatch(/\b(eval|Function)\(|[^.\w]with\(/);
  }
});

test("the expression parser is only in Ext's entry, with its licence", () => {
  const has = (file) =>
    [/Unclosed quote/, /\/\*! jsep\s.*Copyright/s].map((sign) =>
      sign.test(readFileSync(join(root, 'dist', file), 'utf8')),
    );
  expect(['ext.global.js', 'production/vendor/jsep/dist/jsep.js', 'quoin.min.js'].map(has)).toEqual([
    [true, true],
    [true, true],
    [false, false],
  ]);
});
