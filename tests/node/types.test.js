import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { typecheck, VERSIONS } from '../support/typecheck.js';

const here = fileURLToPath(new URL('.', import.meta.url));

describe.each(VERSIONS)('TypeScript %s', (version) => {
  let reports;
  beforeAll(() => {
    const files = readdirSync(`${here}types`).map((name) => `types/${name}`);
    // 5.9 would take the types of every package that is installed.
    reports = typecheck(here, ['--typeRoots', 'types', ...files], { version })
      .replace(/exit \d+$/, '')
      .split(/^(?=\S)/m);
  });

  test('what must compile does, and what must not does not', () => {
    expect(reports.filter((report) => !report.startsWith('types/errors.ts'))).toEqual([]);
  });

  test('an error stands at the mistake, and names it', () => {
    const wanted = readFileSync(`${here}types/errors.ts`, 'utf8')
      .split('\n')
      .flatMap((line, index) => {
        const [, code, start, text] = /(.*)\/\/ at (.*?) - (.*)/.exec(line) ?? [];
        return code ? { place: `${index + 1},${code.indexOf(start) + 1}`, text: expect.stringContaining(text) } : [];
      });
    expect(wanted.length).toBeGreaterThan(10);
    expect(reports.map((text) => ({ place: /\((\d+,\d+)\)/.exec(text)[1], text }))).toEqual(wanted);
    expect(reports.join()).not.toContain('concat');
  });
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
