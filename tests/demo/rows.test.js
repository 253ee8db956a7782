import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { texts, textOf, press } = tab;

const names = () => texts('tbody th');
const counts = () => texts('.above [role=status]');
const capital = () => tab.page.$eval('tbody .cell', ({ value }) => value);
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
  expect(await counts()).toEqual(['1 selected', '3 shown']);
});

test('ticks outlive a search, and the ticked countries can be shortlisted or removed together', async () => {
  for (const [action, shown] of [
    ['Shortlist', '250 shown'],
    ['Remove', '247 shown'],
  ]) {
    await tab.page.click('tbody th');
    await search('guinea');
    await tab.page.click('tbody .select');
    await tab.page.keyboard.down('Shift');
    await press('ArrowDown');
    await tab.page.keyboard.up('Shift');
    expect(await counts()).toEqual(['3 selected', '4 shown']);
    await tab.page.click(`.above ::-p-text(${action})`);
    await search('');
    expect(await counts()).toEqual(['0 selected', shown]);
  }
  await tab.page.click('.undo button');
  expect((await texts('.shortlist span')).sort()).toEqual(['Afghanistan', 'Equatorial Guinea', 'Guinea']);
  expect(await counts()).toEqual(['0 selected', '250 shown']);
});

test('countries sort by several columns, and Back keeps the search, the order and the language', async () => {
  await tab.page.type('[type=search]', 'guinea');
  for (const field of ['area', 'area', 'region']) await tab.page.click(`[data-field=${field}]`);
  expect(await names()).toEqual(['Guinea', 'Guinea-Bissau', 'Equatorial Guinea', 'Papua New Guinea']);
  await tab.page.click('button[lang=de]');
  await tab.open('/board/');
  await tab.page.goBack();
  await expect.poll(names).toEqual(['Guinea', 'Guinea-Bissau', 'Äquatorialguinea', 'Papua-Neuguinea']);
  expect(await tab.page.$eval('[type=search]', ({ value }) => value)).toBe('guinea');
  await tab.run(() => history.back());
  await expect.poll(names).toEqual(['Guinea', 'Guinea-Bissau', 'Equatorial Guinea', 'Papua New Guinea']);
  await tab.open('/?lang=constructor&data=none');
  expect(await counts()).toEqual(['0 selected', '250 shown']);
});

test('a search ignores accents, knows regions, and opens on its first results', async () => {
  for (const [text, first] of [
    ['turkiye', 'Türkiye'],
    ['curacao', 'Curaçao'],
    ['sao tome', 'São Tomé and Príncipe'],
    ['n’djamena', 'Chad'],
    ["n'djamena", 'Chad'],
    ['ndjamena', 'Chad'],
    ['guinea–bissau', 'Guinea-Bissau'],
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

test('a country that is taken off the shortlist comes back with Undo, or when it is added again', async () => {
  await tab.run(() => localStorage.setItem('quoin-countries', '{"version":1,"shortlist":["AFG","PER"],"capitals":{}}'));
  await tab.open('/');
  for (const bringBack of [() => tab.page.click('.undo button'), () => tab.drag('.grip', '.shortlist')]) {
    await tab.page.$eval('li:not([inert]) .drop', (button) => button.click());
    expect(await texts('.shortlist li:not([inert]) span')).toEqual(['Peru']);
    await bringBack();
  }
  await tab.open('/');
  expect(await texts('.shortlist span')).toEqual(['Afghanistan', 'Peru']);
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
  expect([await capital(), await texts('.shortlist span')]).toEqual(['Here', ['France', 'Peru']]);
  await tab.drag('.shortlist li', await tab.pointOf('.shortlist li + li', 0.3, 0.9));
  await tab.page.click('tbody .cell', { count: 3 });
  await type('There');
  await press('Enter');
  await tab.open('/board/');
  await tab.open('/');
  expect([await capital(), await texts('.shortlist span')]).toEqual(['There', ['Peru', 'France']]);
});

test('the table switches language in place: its numbers, words, names and order', async () => {
  await tab.page.click('[aria-label="Select Austria"]');
  await tab.run(() => (globalThis.austria = document.querySelector('[aria-selected=true]')));
  await tab.page.click('button[lang=de]');
  expect((await names()).slice(0, 2)).toEqual(['Afghanistan', 'Ägypten']);
  expect(await tab.run(() => [...austria.cells].slice(2, 7).map((cell) => cell.textContent.trim()))).toEqual([
    'Österreich',
    '',
    'Europa',
    '83.871',
    '8 Grenzen',
  ]);
  expect(await tab.run(() => [austria.isConnected, austria.closest('[lang]').lang])).toEqual([true, 'de']);
  expect(await counts()).toEqual(['1 ausgewählt', '250 angezeigt']);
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
    await tab.page.click('tbody th');
    await press('Enter');
    await tab.run(() => document.activeElement.select());
    await type(text);
    await press(key);
    await tab.open('/');
    expect(await capital()).toBe(expected);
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
