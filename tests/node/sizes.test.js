import { readFileSync } from 'node:fs';
import { bundles, MANUAL, SIZE_TABLE, sizeTable } from '../sizes/measure.js';

test('each bundle has the size that the manual records (`npm run sizes` records new ones)', async () => {
  const [recorded] = SIZE_TABLE.exec(readFileSync(MANUAL, 'utf8'));
  expect(await sizeTable()).toBe(recorded.replaceAll('\r', ''));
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
