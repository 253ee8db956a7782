import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { typecheck } from '../support/typecheck.js';

const here = fileURLToPath(new URL('.', import.meta.url));

test.each(['rows', 'api'])('what must compile does, and what must not does not: %s', (name) => {
  expect(typecheck(here, [`types/${name}.ts`])).toBe('');
});

test('long templates are checked as far as the types reach, with no false error', () => {
  const names = Array.from({ length: 150 }, (_, index) => `field${index}`);
  const long = names.map((name) => `<td class="cell">{${name}:trim}</td>`).join('');
  const data = (keys) => JSON.stringify(Object.fromEntries(keys.map((key) => [key, 1])));
  const folder = `${here}../node_modules/.types`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/long.mts`,
    `import { template } from 'quoin';
    const row = template('${long}');
    row.apply(${data(names)});
    // @ts-expect-error
    row.apply(${data(names.slice(0, -1))});
    template('${'<b>{a}'.repeat(1500)}').apply({ a: 1 });
    template('${'{a}'.repeat(1700)}').apply({ a: 1 });
    template('{${'a'.repeat(5000)}}').apply({} as Record<string, 1>);
    template('${'<tpl for="a">'.repeat(150)}{b}${'</tpl>'.repeat(150)}').apply({ a: [] });`,
  );
  expect(long.length).toBeGreaterThan(5000);
  expect(typecheck(folder, ['long.mts'])).toBe('');
});

test('the public types have no `any`', () => {
  const folder = `${here}../../dist/types/`;
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.d.ts'));
  const code = (name) => readFileSync(folder + name, 'utf8').replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  expect(files.length).toBeGreaterThan(5);
  expect(files.filter((name) => /\bany\b/.test(code(name)))).toEqual([]);
});
