import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { texts, textOf, press } = tab;

const names = () => texts('tbody th');
const type = (text) => tab.page.keyboard.type(text);
const search = (value) =>
  tab.page.$eval(
    '[type=search]',
    (input, text) => Object.assign(input, { value: text }).dispatchEvent(new Event('input')),
    value,
  );

beforeEach(() => tab.open('/'));

test('countries can be searched, sorted, selected and removed; typing keeps focus and caret', async () => {
  expect(await names()).toHaveLength(250);
  await tab.page.type('[type=search]', 'guea');
  await press('ArrowLeft', 'ArrowLeft');
  await type('in');
  expect(await tab.run(({ activeElement } = document) => [activeElement.value, activeElement.selectionStart])).toEqual([
    'guinea',
    4,
  ]);
  expect(await names()).toEqual(['Equatorial Guinea', 'Guinea', 'Guinea-Bissau', 'Papua New Guinea']);
  await tab.page.click('[data-field=area]');
  await tab.page.click('[data-field=area]');
  expect(await names()).toEqual(['Papua New Guinea', 'Guinea', 'Guinea-Bissau', 'Equatorial Guinea']);
  expect(await texts('tbody tr:first-child .number')).toEqual(['462,840', '1 border']);
  await tab.page.click('[aria-label="Select Guinea"]');
  await tab.page.click('[aria-label="Remove Guinea-Bissau"]');
  expect(await names()).toEqual(['Papua New Guinea', 'Guinea', 'Equatorial Guinea']);
  await textOf('[role=status]').toBe('3 shown, 1 selected');
});

test('selected countries can be shortlisted or removed together, and hidden ones are spared', async () => {
  await tab.page.click('tbody th');
  await tab.page.type('[type=search]', 'guinea');
  await tab.page.click('tbody th');
  await tab.page.keyboard.down('Shift');
  await press('ArrowDown');
  await tab.page.keyboard.up('Shift');
  await textOf('[role=status]').toBe('4 shown, 2 selected');
  for (const text of ['Shortlist', 'Remove']) {
    expect(await texts('.shortlist span')).toEqual(text === 'Remove' ? ['Equatorial Guinea', 'Guinea'] : []);
    await tab.page.click(`.above ::-p-text(${text})`);
  }
  await search('');
  await textOf('[role=status]').toBe('248 shown, 0 selected');
});

test('a search ignores accents, knows regions, and opens on its first results', async () => {
  for (const [text, first] of [
    ['turkiye', 'Türkiye'],
    ['curacao', 'Curaçao'],
    ['sao tome', 'São Tomé and Príncipe'],
    ['Europe', 'Åland Islands'],
  ]) {
    await tab.run(() => document.querySelector('.scroller').scrollTo(0, 1e5));
    await search(text);
    expect((await names())[0]).toBe(first);
  }
  await tab.run(() => document.querySelector('.scroller').scrollTo(0, 1e5));
  await search('a');
  expect(await tab.run(() => document.querySelector('.scroller').scrollTop)).toBe(0);
});

test('a double click removes one country', async () => {
  await tab.page.click('.remove', { count: 2 });
  expect(await names()).toHaveLength(249);
});

test('on a small phone every column can be reached, and the page fits in each language', async () => {
  await tab.page.setViewport({ width: 320, height: 700 });
  for (const lang of ['de', 'fr', 'en-US']) {
    await tab.page.click(`button[lang=${lang}]`);
    const shown = () => [
      document.documentElement.scrollWidth,
      [...document.querySelectorAll('.sort')].filter((el) => el.offsetWidth).length,
    ];
    expect(await tab.run(shown)).toEqual([320, 5]);
  }
});

test('version 1 of the stored capitals and shortlist opens, and changes to them are kept', async () => {
  const stored = '{"version":1,"shortlist":["FRA","PER"],"capitals":{"AFG":"Here"}}';
  await tab.run((value) => localStorage.setItem('quoin-countries', value), stored);
  await tab.open('/');
  expect([(await texts('.edit'))[0], await texts('.shortlist span')]).toEqual(['Here', ['France', 'Peru']]);
  await tab.drag('.shortlist li', await tab.pointOf('.shortlist li + li', 0.3, 0.9));
  await tab.page.click('.edit');
  await type('There');
  await press('Enter');
  await tab.open('/board/');
  await tab.open('/');
  expect([(await texts('.edit'))[0], await texts('.shortlist span')]).toEqual(['There', ['Peru', 'France']]);
});

test('the table switches language in place: its numbers, words, names and order', async () => {
  await tab.page.click('[aria-label="Select Austria"]');
  await tab.run(() => (globalThis.austria = document.querySelector('[aria-selected=true]')));
  await tab.page.click('button[lang=de]');
  expect((await names()).slice(0, 2)).toEqual(['Afghanistan', 'Ägypten']);
  expect(await tab.run(() => [...austria.cells].slice(2, 7).map((cell) => cell.textContent.trim()))).toEqual([
    'Österreich',
    'Vienna',
    'Europa',
    '83.871',
    '8 Grenzen',
  ]);
  expect(await tab.run(() => [austria.isConnected, austria.closest('[lang]').lang])).toEqual([true, 'de']);
  await textOf('[role=status]').toBe('250 angezeigt, 1 ausgewählt');
});

test('every country has a flag that the browser can draw', async () => {
  const widths = await tab.run(() =>
    Promise.all(
      [...document.querySelectorAll('tbody img')].map(({ src }) => {
        const image = Object.assign(new Image(), { src });
        return image.decode().then(() => image.width);
      }),
    ),
  );
  expect(widths.filter(Boolean)).toHaveLength(250);
});

test('a capital is edited in place: Enter and blur save, Escape cancels', async () => {
  for (const [text, key, expected] of [
    ['<b>One', 'Enter', '<b>One'],
    ['Two', 'Escape', '<b>One'],
    ['Three', 'Tab', 'Three'],
  ]) {
    await tab.page.click('.edit');
    await type(text);
    await press(key);
    await textOf('.edit').toBe(expected);
    expect(await tab.run(() => document.activeElement.classList[0])).toBe(key === 'Tab' ? 'remove' : 'edit');
  }
});

test('rows reach the shortlist by mouse and by keyboard', async () => {
  await tab.drag('[aria-label="Drag Albania"]', '.shortlist');
  await tab.page.focus('[aria-label="Drag Algeria"]');
  await press('Space', 'ArrowRight', 'Space');
  expect(await texts('.shortlist li')).toEqual([
    expect.stringContaining('Albania'),
    expect.stringContaining('Algeria'),
  ]);
});

test('the flights load with a sign of progress, and few of them are in the page', async () => {
  const hadProgress = await tab.run(() => {
    document.querySelectorAll('.toolbar button')[1].click();
    return !!document.querySelector('progress');
  });
  expect(hadProgress).toBe(true);
  await textOf('[role=status]').toBe('Flights: 200,000 rows');
  await tab.run(() => document.querySelector('.scroller').scrollTo(0, 1e8));
  await tab.page.waitForSelector('[aria-rowindex="200001"]');
  expect((await texts('tbody tr')).length).toBeLessThan(100);
  expect(await texts('th')).toEqual(['Time of day', 'Distance, miles', 'Delay, minutes']);
  await search('13:40');
  await textOf('[aria-rowindex="2"] td').toBe('13:40');
  expect(await tab.run(() => document.querySelector('.scroller').scrollTop)).toBe(0);
});

describe("a visitor's file", () => {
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

  test('opens in every encoding and shape that people save', async () => {
    const cafe = ['name', 'Café €'];
    const cases = [
      [CAFE, cafe],
      [`\ufeff${CAFE}`, cafe],
      [utf16(`\ufeff${CAFE}`), cafe],
      [utf16(`\ufeff${CAFE}`).swap16(), cafe],
      [utf16(CAFE), cafe],
      [Buffer.from(CAFE.replace('€', '\x80'), 'latin1'), cafe],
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

  test('is searched with no regard to accents or case', async () => {
    await choose('[["İstanbul"],["Oslo"]]');
    await textOf('[role=status]').toBe('rows.json: 2 rows');
    await search('istanbul');
    await textOf('[role=status]').toBe('rows.json: 1 row');
  });

  test('with several arrays of rows offers each', async () => {
    await choose('{"users":[{"a":1},{"a":2}],"page":{"posts":[{"b":3}]},"bad":[{},4]}');
    await textOf('[role=status]').toBe('rows.json, users: 2 rows');
    expect(await texts('option')).toEqual(['users (2)', 'page.posts (1)', 'bad (2)']);
    await tab.page.select('select', '2');
    await textOf('[role=alert]').toContain('Row 2');
    await tab.page.select('select', '1');
    expect([await texts('th, td'), await texts('[role=alert]')]).toEqual([['b', '3'], ['']]);
    await tab.page.click('.toolbar button');
    expect(await texts('option')).toEqual([]);
  });

  test('that is not Unicode offers its encoding, with a sample', async () => {
    for (const [encoding, bytes, text] of [
      ['windows-1251', 'cceef1eae2e0', 'Москва'],
      ['koi8-r', 'edcfd3cbd7c1', 'Москва'],
      ['gb18030', 'b1b1bea9', '北京'],
      // The first two of these characters happen to be UTF-8 as well.
      ['gb18030', 'c2acd2bbb1b1', '卢一北'],
      ['big5', 'a578a55f', '台北'],
      // The second byte of its first character is a backslash.
      ['shift_jis', '955c8ea6', '表示'],
      ['euc-jp', 'c5ecb5fe', '東京'],
      ['iso-2022-jp', '1b2442456c357e1b2842', '東京'],
      ['euc-kr', 'bcadbfef', '서울'],
      ['windows-1250', 'a3f3649f', 'Łódź'],
    ]) {
      await choose([...Buffer.from('[{"city":"'), ...Buffer.from(bytes, 'hex'), ...Buffer.from('"}]')], bytes);
      await textOf('[role=alert]').toContain(bytes);
      expect(await texts(`option[value=${encoding}]`)).toEqual([expect.stringContaining(text)]);
      await tab.page.select('select', encoding);
      expect([await texts('td'), await texts('[role=alert]')]).toEqual([[text], ['']]);
    }
  });

  test('is refused with the cause, and the table stays', async () => {
    for (const [content, cause] of [
      ['', 'empty'],
      ['[]', 'no rows'],
      ['a,b\n1,2', 'not valid JSON'],
      ['{"a":1}\n{"a":', 'Line 2'],
      [`[\n${'{"a":"x\\\\"},\n'.repeat(500)}]`, 'line 501, column 12, has a comma with nothing after it'],
      ['{\r\n"rows": [{"a": 1,}]}', 'line 2, column 17, has a comma'],
      ['[\n{"a": 1}\n{"a": 2}]', 'line 3, column 1, has an unexpected {'],
      ['[\n"one\n"]', 'line 2, column 1, has a string that is broken'],
      ['[\n[1],', 'line 2, column 5, has an early end'],
      [[0x89, ...Buffer.from('PNG\r\n\x1a\n\0\0')], 'It is an image'],
      ['PK\x03\x04\x14\0', 'a workbook or an archive'],
      ['SQLite format 3\0', 'not a text file'],
      ['7', 'single value'],
      [[...Buffer.from('[["é",\n"'), 0xeb, ...Buffer.from('"]]')], 'line 2 has a byte'],
      ['{"a":1}', 'no array of rows'],
      ['[{"a":1},null]', 'Row 2'],
      [[0xff, 0xfe, 0, 0, 0x5b, 0, 0, 0], 'UTF-32'],
      [JSON.stringify([Array(201).fill(0)]), '200 columns'],
      [50 * 2 ** 20 + 1, '50 MB'],
    ]) {
      await choose(content);
      await textOf('[role=alert]').toContain(cause);
      expect(await names()).toHaveLength(250);
    }
  });
});
