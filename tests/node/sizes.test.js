import { readFileSync } from 'node:fs';
import { bundles, MANUAL, PEER, SIZE_TABLE, sizeTable } from '../sizes/measure.js';
import { buildApp } from '../support/app.js';

let built;
beforeAll(async () => {
  built = await bundles();
});

test('each bundle has the size that the manual records (`npm run sizes` records new ones)', () => {
  const cellsOf = (table) =>
    table
      .split('\n')
      .filter((line) => !line.includes(PEER))
      .flatMap((line) =>
        [...line.replaceAll(',', '').matchAll(/(\d+) \((\d+)\)/g)].map(([, brotli, minified]) => ({
          name: line.split('|')[1],
          brotli,
          minified,
        })),
      );
  const recorded = cellsOf(SIZE_TABLE.exec(readFileSync(MANUAL, 'utf8'))[0]);
  const measured = cellsOf(sizeTable(built));
  expect(measured).toHaveLength(Object.values(built).flat().length);
  // The minified size is exact. Brotli's differs a little from one version of Node to another.
  const exactPart = ({ name, minified }) => [name, minified];
  expect(measured.map(exactPart)).toEqual(recorded.map(exactPart));
  for (const [index, { name, brotli }] of measured.entries())
    expect(brotli / recorded[index].brotli, name).toBeCloseTo(1, 2);
});

test('the README and the page on choosing give those sizes', () => {
  const read = (name) => readFileSync(new URL(name, MANUAL), 'utf8').replace(/\s+/g, ' ');
  const rows = SIZE_TABLE.exec(readFileSync(MANUAL, 'utf8'))[0].split('\n');
  const [counter, listApp, table, issues] = ['counter', 'list app', 'table', "the demo's Issues page"].map((name) => {
    const cells = rows.find((row) => row.startsWith(`| ${name} |`)).split('|');
    return [cells[2], cells[4]].map((cell) => Math.round(Number.parseInt(cell.replace(',', ''), 10) / 1000));
  });
  for (const claim of [
    `${listApp[1]} [at its leanest](docs/building.md), ${listApp[0]} with no plug-in`,
    `a counter weighs ${counter[1]} kB, and a sorted, editable, windowed table ${table[1]}.`,
    `weighs ${issues[1]} kB** at its leanest, or ${issues[0]} with no plug-in`,
  ]) {
    expect(read('../README.md')).toContain(claim);
  }
  expect(read('choosing.md')).toMatch(new RegExp(`${counter[1]} kB at its leanest.*Issues page ${issues[1]}\\.`));
});

test('what an app does not import is not in its bundle', () => {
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
      .filter((part) => built[name][0].includes(MARKS[part]))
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
