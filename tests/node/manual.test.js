import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { examplesIn, pages, root, writeExample } from '../support/manual.js';
import { typecheck } from '../support/typecheck.js';

test('every example type-checks', () => {
  const files = examplesIn('ts').map(({ name, code }) => writeExample('types', name, code));
  expect(files.length).toBeGreaterThan(20);
  expect(typecheck(root, files)).toBe('');
});

test.each(pages)('every link of $name leads to a page, and to a heading in it', ({ name, text }) => {
  const anchorsIn = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...text.matchAll(/\]\((?!https:)([\w./-]*)#?([\w-]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(root, dirname(name), file) : join(root, name);
    return !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
