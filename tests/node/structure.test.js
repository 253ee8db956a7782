import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

const DOM =
  'DomHelper DomQuery DragZone DropTarget DropZone Registry append applyStyles createDom delegate getTarget insertAfter insertBefore insertFirst insertHtml markup overwrite query raw';
const TEMPLATES = 'Format Template createTemplate html raw template';
const CORE =
  'animated batch boundary collection component computed context effect field getRecord hydrate list mount onCleanup onMount paged renderToString resource selection signal sortable subset untracked view windowed withRow writable';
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

test('the warnings about mistakes are in the development build alone', () => {
  const filesOf = (build) =>
    readdirSync(join(root, 'dist', build), { recursive: true }).filter((name) => name.includes('mistakes'));
  expect([filesOf('development').length > 5, filesOf('production')]).toEqual([true, []]);
});

test('no build evaluates a string', () => {
  for (const file of [
    'quoin.min.js',
    ...readdirSync(join(root, 'dist/browser'))
      .filter((name) => name.endsWith('.js'))
      .map((name) => `browser/${name}`),
    'ext.global.js',
    'yass.global.js',
  ]) {
    expect(readFileSync(join(root, 'dist', file), 'utf8')).not.toMatch(/\b(eval|Function)\(|[^.\w]with\(/);
  }
});

test("the expression parser is only in Ext's entry, with its licence", () => {
  const has = (file) =>
    [/Unclosed quote/, /\/\*!.* jsep\s.*Copyright/s].map((sign) =>
      sign.test(readFileSync(join(root, 'dist', file), 'utf8')),
    );
  expect(['ext.global.js', 'production/vendor/jsep/dist/jsep.js', 'quoin.min.js'].map(has)).toEqual([
    [true, true],
    [true, true],
    [false, false],
  ]);
});
