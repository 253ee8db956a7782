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
  await textOf('.notice').toMatch(/^Order \d+ was not saved, as the server is set to fail/);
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
