import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { run, textOf, texts, press } = tab;

const ROW = 'tbody tr[aria-rowindex="3"]';
const poll = (read) => expect.poll(read, { timeout: 20_000 });
const setRate = (rate) =>
  tab.page.$eval(
    '[type=range]',
    (input, value) => Object.assign(input, { value }).dispatchEvent(new Event('input', { bubbles: true })),
    rate,
  );

beforeEach(async () => {
  await tab.open('/live/');
  await textOf('.totals').toMatch(/^100,000 orders, \$[\d,.]+ in all/);
});

test('the feed changes the totals, and orders are searched and sorted by several columns', async () => {
  await setRate(2000);
  await textOf('.totals').not.toBe((await texts('.totals'))[0]);
  await setRate(0);
  await tab.page.type('[type=search]', 'harbour books');
  await tab.page.click('[data-field="customer.city"]');
  const cells = () =>
    run(() =>
      [...document.querySelectorAll('tr[aria-rowindex]')].map((tr) => [2, 3, 5].map((at) => tr.cells[at].textContent)),
    );
  const rows = await cells();
  const totals = rows.map(([, , total]) => +total.replace(/[$,]/g, ''));
  expect(new Set(rows.map(([name, city]) => `${name} ${city}`))).toEqual(new Set(['Harbour Books Århus']));
  expect(totals).toEqual(totals.toSorted((a, b) => b - a));
  await textOf('.totals').toMatch(/^1,?\d{3} orders|^9\d\d orders/);
});

test('an edit shows at once, and stays if it is saved, and is taken back if not', async () => {
  await setRate(0);
  await tab.page.click('[data-field="id"]');
  const state = () => tab.page.$eval(ROW, (tr) => [tr.querySelector('.cell[placeholder]').value, tr.ariaBusy]);
  await tab.page.type(`${ROW} [placeholder]`, 'Call');
  await press('Enter');
  await poll(state).toEqual(['Call', 'false']);
  await tab.page.select('.setting select', 'failing');
  await tab.page.type(`${ROW} [placeholder]`, ' now');
  await press('Enter');
  expect(await state()).toEqual(['Call now', 'true']);
  await textOf('.unsaved li:has(b)').toMatch(/^Order \d+ was not saved. The server is set to fail/);
  expect(await state()).toEqual(['Call', 'false']);
});

test('all the orders that a search finds can be selected, and changed together', async () => {
  await setRate(0);
  await tab.page.type('[type=search]', 'zurich');
  await tab.page.click('tbody th');
  await tab.page.keyboard.down('Control');
  await press('a');
  await tab.page.keyboard.up('Control');
  await textOf('[role=status]').toMatch(/^[89],\d{3} selected/);
  await tab.page.click('.above ::-p-text(held)');
  await poll(() => tab.page.$eval(ROW, (tr) => tr.ariaBusy)).toBe('false');
  await tab.page.type('[type=search]', ' shipped');
  await textOf('.totals').toMatch(/^0 orders/);
});

const clickButton = (text) => tab.page.click(`button::-p-text(${text})`);
const inRow = (position, selector) => `tbody tr[aria-rowindex="${position + 2}"] ${selector}`;
const valuesOf = (selector) => tab.page.$$eval(selector, (all) => all.map(({ value }) => value));

test('each order of a failed bulk action stays listed, through later saves, until it is saved', async () => {
  await setRate(0);
  await tab.page.click('[data-field="id"]');
  await tab.page.select('.setting select', 'failing');
  for (let position = 0; position < 8; position++) await tab.page.click(inRow(position, '.select'));
  await clickButton('Mark as held');
  await poll(() => texts('.unsaved b')).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((id) => `Order ${id}`));
  await tab.page.type(inRow(0, '[placeholder]'), 'Fails too');
  await press('Enter');
  await poll(() => texts('[aria-busy=true]')).toEqual([]);

  await tab.page.select('.setting select', 'quick');
  await tab.page.type(inRow(2, '[placeholder]'), 'Another field');
  await press('Enter');
  // Each of these replaces a failed status. Order 1 still has its note to save.
  for (const position of [0, 1]) {
    for (const status of ['new', 'packed']) await tab.page.select(inRow(position, 'select'), status);
  }
  await poll(() => texts('[aria-busy=true]')).toEqual([]);
  await textOf('.unsaved [role=alert]').toBe('Not saved: 7');
  await clickButton('Retry all');
  await poll(() => texts('[aria-busy=true], .unsaved b')).toEqual([]);
  expect((await valuesOf('tbody select')).slice(0, 8)).toEqual(['packed', 'packed', ...Array(6).fill('held')]);
  expect((await valuesOf('tbody [placeholder]'))[0]).toBe('Fails too');
});

test('thousands of failures are counted, and few of them are in the page', async () => {
  await setRate(0);
  await tab.page.select('.setting select', 'failing');
  await tab.page.type('[type=search]', 'zurich');
  await tab.page.click('thead .select');
  await clickButton('Mark as held');
  await textOf('.unsaved [role=alert]').toMatch(/^Not saved: [6-9],\d{3}$/);
  expect((await texts('.unsaved b')).length).toBeLessThan(60);
  await clickButton('Dismiss all');
  expect(await texts('.unsaved b')).toEqual([]);
});

test("under the feed, the header's box, Clear and Escape each clear the selection", async () => {
  await setRate(2000);
  for (const clear of [() => tab.page.click('thead .select'), () => clickButton('Clear'), () => press('Escape')]) {
    await tab.page.click('thead .select');
    await textOf('.picked').toMatch(/^[\d,]{6,} selected/);
    await poll(() => tab.page.$eval('thead .select', (box) => box.indeterminate)).toBe(true);
    await clear();
    await textOf('.picked').toBe('0 selected');
    expect(await tab.page.$eval('thead .select', (box) => [box.checked, box.indeterminate])).toEqual([false, false]);
  }
});

test.each([1200, 390])(
  "at %i px, Tab through the header moves no row, and Enter goes to the row's first field",
  async (width) => {
    await tab.page.setViewport({ width, height: 800 });
    await setRate(0);
    const scrollTop = () =>
      run(async () => {
        for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
        return document.querySelector('.scroller').scrollTop;
      });
    await run(() => document.querySelector('.scroller').scrollTo(0, 5000));
    const before = await scrollTop();
    await tab.page.focus('.setting select');
    await press('Tab');
    for (let count = 0; count < 7; count++) {
      await press('Tab');
      expect([await run(() => !!document.activeElement.closest('thead')), await scrollTop()]).toEqual([true, before]);
    }
    await tab.page.focus('table');
    await press('ArrowDown', 'Enter');
    const [id] = await texts('[data-active=true] th');
    expect(await run(() => document.activeElement.ariaLabel)).toBe(`Status of order ${id}`);
    await press('Escape');
    expect(await run(() => document.activeElement.localName)).toBe('table');
  },
);
