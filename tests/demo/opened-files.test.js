// The Rows page, with a visitor's own file.
import { readFileSync } from 'node:fs';
import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { texts, textOf } = tab;

beforeEach(() => tab.open('/'));

const choose = (content, name = 'rows.json') =>
  tab.run(
    (bytes, fileName) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      Object.assign(document.querySelector('[type=file]'), { files: transfer.files }).dispatchEvent(
        new Event('change'),
      );
    },
    typeof content === 'number' ? content : [...Buffer.from(content)],
    name,
  );
const CAFE = '[{"name":"Café €"}]';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('a file opens in every encoding and shape that people save', async () => {
  const cafe = ['name', 'Café €'];
  const cases = [
    [CAFE, cafe],
    [`\ufeff${CAFE}`, cafe],
    [utf16(`\ufeff${CAFE}`), cafe],
    [utf16(`\ufeff${CAFE}`).swap16(), cafe],
    // One such letter in English text is where some detectors go wrong.
    ['[{"name":"the café that is in the middle of the town"}]', ['name', 'the café that is in the middle of the town']],
    [`{"count":1,"tags":["a"],"data":{"items":${CAFE}}}`, cafe],
    ['[{"a":null},{"a":{"b":1}},{"a":{}}]', ['a.b', '', '1', '']],
    ['[{"a":5},{"a":{"b":1}}]', ['a', 'a.b', '5', '', '', '1']],
    ['[[1,2],[3]]', ['Column 1', 'Column 2', '1', '2', '3', '']],
    ['{"a":1}\r\n\r\n{"b":null}\r\n', ['a', 'b', '1', '', '', '']],
    [
      '[{"a":{"b":1},"a.b":[2],"__proto__":"<img>","{x}":9007199254740993}]',
      ['a.b', '"a.b"', '__proto__', '{x}', '1', '[2]', '<img>', '9007199254740993'],
    ],
  ];
  for (const [index, [content, expected]] of cases.entries()) {
    await choose(content, `file${index}`);
    await textOf('[role=status]').toContain(`file${index}:`);
    expect(await texts('th, td')).toEqual(expected);
  }
});

test('a file with the name of JSON Lines may be one row, or an array', async () => {
  for (const [content, status] of [
    ['{"tags":[{"a":1},{"a":2}]}', '1 row'],
    ['[\n{"a":1},\n{"a":2}\n]', '2 rows'],
  ]) {
    await choose(content, 'rows.jsonl');
    await textOf('[role=status]').toBe(`rows.jsonl: ${status}`);
  }
});

test('a file is searched with no regard to accents or case', async () => {
  await choose('[["İstanbul"],["Oslo"]]');
  await textOf('[role=status]').toBe('rows.json: 2 rows');
  await tab.page.type('[type=search]', 'istanbul');
  await textOf('[role=status]').toBe('rows.json: 1 row');
});

test('a file with several arrays of rows offers each', async () => {
  await choose('{"users":[{"a":1},{"a":2}],"page":{"posts":[{"b":3}]},"bad":[{},4]}');
  await textOf('[role=status]').toBe('rows.json, users: 2 rows');
  expect(await texts('option')).toEqual(['users (2)', 'bad (2)', 'page.posts (1)']);
  await tab.page.select('select', 'bad (2)');
  await textOf('[role=alert]').toContain('Row 2');
  await tab.page.select('select', 'page.posts (1)');
  expect([await texts('th, td'), await texts('.notice')]).toEqual([['b', '3'], []]);
  await tab.page.click('.toolbar button');
  expect(await texts('option')).toEqual([]);
});

test('a file opens on its rows, and not on what tells of them', async () => {
  const links = '[{"rel":"next"},{"rel":"last"},{"rel":"self"}]';
  for (const [content, title] of [
    [`{"meta":{"links":${links}},"data":[{"a":1}]}`, 'data: 1 row'],
    [`{"_links":${links},"tags":[],"page":{"items":[{"a":1},{"a":2}]}}`, 'page.items: 2 rows'],
    [`{"links":${links}}`, 'rows.json: 3 rows'],
  ]) {
    await choose(content);
    await textOf('[role=status]').toContain(title);
  }
  await choose(`{"meta":{"links":${links}},"data":[]}`);
  await textOf('[role=alert]').toContain('no rows');
});

test('a file that is not Unicode opens, and the page says how it was read', async () => {
  for (const [encoding, bytes] of [
    ['windows-1252', Buffer.from('São Paulo, Brasília e Belém são cidades', 'latin1').toString('hex')],
    ['windows-1251', 'cceef1eae2e020e820d1e0edeaf22dcfe5f2e5f0e1f3f0e3'],
    ['koi8-r', 'edcfd3cbd7c120c920f3c1cecbd42df0c5d4c5d2c2d5d2c7'],
    ['gb18030', 'b1b1bea9cac7d6d0b9fab5c4cad7b6bca3acc9cfbaa3cac7d7eeb4f3b5c4b3c7cad0'],
    // The second byte of its first character is a backslash.
    ['shift_jis', '955c8ea682cd938c8b9e82c582b7814282b182ea82cd93fa967b8cea82cc95b68fcd82c582b7'],
    ['euc-kr', 'bcadbfefc0ba20b4ebc7d1b9ceb1b9c0c720bcf6b5b5c0d4b4cfb4d9'],
  ]) {
    await choose([...Buffer.from('[{"city":"'), ...Buffer.from(bytes, 'hex'), ...Buffer.from('"}]')], encoding);
    await textOf('[role=status]').toBe(`${encoding}: 1 row`);
    expect(await texts('td')).toEqual([new TextDecoder(encoding).decode(Buffer.from(bytes, 'hex'))]);
    await textOf('[role=alert]').toMatch(new RegExp(`seems to be ${encoding}`, 'i'));
  }
});

test('a file sorts numbers and dates by their values, however a column spells them', async () => {
  for (const [index, column] of [
    ['-1,234.50', '-20.00', '3.10', '999.00', '1,000', '12,000.25'],
    ['-$12.00', '$3.25', '$3.5', '$10', '$1,200'],
    ['31/12/2025', '2/01/2026', '01/02/2026 9:00', '01/02/2026 10:00'],
    ['12/31/2025', '1/2/2026', '02/01/2026'],
    ['−30', '−3', '0', 2, '11'],
    ['-1.234,50', '0,125', '2,5', '3,125', '999', '1.234', '12.000,00'],
  ].entries()) {
    await choose(JSON.stringify(column.toReversed().map((n) => ({ n }))), `file${index}`);
    await textOf('[role=status]').toContain(`file${index}:`);
    await tab.page.click('.sort');
    expect([await texts('td'), await texts('.notice')]).toEqual([column.map(String), []]);
    await tab.page.click('.sort');
    expect(await texts('td')).toEqual(column.map(String).toReversed());
  }
  for (const cell of ['1.234', '03/04/2026']) {
    await choose(JSON.stringify([['999'], [cell]]));
    await textOf('tbody').toBe(`999${cell}`);
    await tab.page.click('.sort');
    await textOf('.notice').toContain(`${cell} can be read in two ways`);
  }
});

test.each([1200, 390])('a file breaks no time and no heading at %i px', async (width) => {
  await tab.page.setViewport({ width, height: 800 });
  const names = Array.from({ length: 12 }, (_, index) => `lastModifiedTimestamp${index}`);
  const cells = ['2026-04-17T09:30:00.000+02:00', '2026-04-17 09:30:00', 1];
  await choose(JSON.stringify([Object.fromEntries(names.map((name, index) => [name, cells[index % 3]]))]));
  await textOf('[role=status]').toBe('rows.json: 1 row');
  const lines = await tab.page.$$eval('.sort, td', (all) =>
    all.map((el) => {
      const range = new Range();
      range.selectNodeContents(el);
      return range.getClientRects().length;
    }),
  );
  expect(lines).toEqual(Array(24).fill(1));
});

test('a file is refused with the cause, and the table stays', async () => {
  for (const [content, cause] of [
    ['', 'empty'],
    ['[]', 'no rows'],
    ['a,b\n1,2', 'Not valid JSON at line 1, column 1'],
    ['{"a":1}\n{"a":', 'line 2, column 6'],
    [`[\n${'{"a":"x\\\\"},\n'.repeat(500)}]`, 'line 502, column 1: value expected'],
    ['{\r\n"rows": [{"a": 1,}]}', 'line 2, column 18: property name expected'],
    ['[\n{"a": 1}\n{"a": 2}]', 'line 3, column 1: comma expected'],
    ['[\n"one\n"]', 'line 2, column 1: unexpected end of string'],
    ['[\n[1],', 'line 2, column 5'],
    [readFileSync(new URL('../../docs/demo.png', import.meta.url)).subarray(0, 2000), 'image/png'],
    ['PK\x03\x04\x14\0', 'application/zip'],
    ['SQLite format 3\0', 'and not text'],
    ['7', 'single value'],
    ['{"a":1}', 'no array of rows'],
    ['[{"a":1},null]', 'Row 2'],
    [[0xff, 0xfe, 0, 0, 0x5b, 0, 0, 0], 'UTF-32'],
    [JSON.stringify([Array(201).fill(0)]), '200 columns'],
    [50 * 2 ** 20 + 1, '50 MB'],
  ]) {
    await choose(content);
    await textOf('[role=alert]').toContain(cause);
    expect(await texts('tbody th')).toHaveLength(250);
  }
});
