import { readFileSync } from 'node:fs';
import { bundles, MANUAL, SIZE_TABLE, sizeTable } from '../sizes/measure.js';
import { buildApp } from '../support/app.js';

test('each bundle has the size that the manual records (`npm run sizes` records new ones)', async () => {
  const rowsOf = (table) =>
    table
      .split('\n')
      .slice(2)
      .map((line) =>
        line
          .replaceAll(',', '')
          .split('|')
          .map((cell) => cell.trim()),
      );
  const recorded = rowsOf(SIZE_TABLE.exec(readFileSync(MANUAL, 'utf8'))[0]);
  const measured = rowsOf(await sizeTable());
  expect(measured.map((row) => row.slice(1, 3))).toEqual(recorded.map((row) => row.slice(1, 3)));
  // The minified size is exact. Brotli's differs a little from one version of Node to another.
  for (const [index, row] of measured.entries()) expect(row[3] / recorded[index][3], row[1]).toBeCloseTo(1, 2);
});

test('what an app does not import is not in its bundle', async () => {
  const code = await bundles(true);
  const MARKS = {
    signals: 'Cycle detected',
    templates: '</tpl>',
    drag: 'x-dd-',
    windowed: 'overflow-anchor',
    specs: 'about:invalid',
    ext: 'ext-gen',
  };
  const partsOf = (name) =>
    Object.keys(MARKS)
      .filter((part) => code[name].includes(MARKS[part]))
      .join(' ');
  expect(['quoin', 'quoin/ext', 'list app', 'counter', 'DomHelper alone', 'DomQuery alone'].map(partsOf)).toEqual([
    'signals templates drag windowed specs',
    'templates drag specs ext',
    'signals templates specs',
    'signals specs',
    'specs',
    '',
  ]);
});

test('templates, lists, components and boundaries bring their own code, with no plug-in', async () => {
  const foldersIn = async (names) => {
    const code = await buildApp({ 'main.js': `export { ${names} } from 'quoin';` }, false);
    return ['templates/src', 'formats/dates', 'core/src/lists', 'components/component', 'components/boundary'].filter(
      (each) => code.includes(each),
    );
  };
  expect(await foldersIn('mount')).toEqual([]);
  expect(await foldersIn('mount, html')).toEqual(['templates/src']);
  expect(await foldersIn('mount, template')).toEqual(['templates/src', 'formats/dates']);
  expect(await foldersIn('mount, component')).toEqual(['components/component']);
  expect(await foldersIn('mount, boundary')).toEqual(['components/boundary']);
  expect(await foldersIn('mount, list')).toContain('core/src/lists');
});
