// A collection on a network that really goes, and in a page that is really left.
import { text } from 'node:stream/consumers';
import { useBrowser } from '../support/browser.js';
import { lineSwitchOf } from '../support/line-switch.js';

let received;

const tab = useBrowser({
  async route({ pathname }, response) {
    if (pathname !== '/rows') return undefined;
    const { type, changes } = JSON.parse(await text(response.req));
    received.push([type, changes.name]);
    return type === 'add' ? '{"id":2}' : '';
  },
});

let setOffline;

beforeEach(async () => {
  received = [];
  setOffline = await lineSwitchOf(tab.page);
  await tab.run(() => {
    const save = (change) => fetch('/rows', { method: 'POST', body: JSON.stringify(change) });
    globalThis.rows = collection([{ id: 1, name: '' }], { key: 'id', save });
    mount(list(rows, template('<input $bind="{name}">')), host);
  });
});

const look = () => tab.run(() => [rows.value.map(({ name }) => name), rows.saving.value.size]);

test('what is typed and added while offline is saved when the network is back', async () => {
  await setOffline(true);
  await tab.page.type('input', 'Tea');
  await tab.run(() => void rows.add({ name: 'Cups' }) ?? sleep(200));
  expect([await look(), received]).toEqual([[['Tea', 'Cups'], 2], []]);
  await setOffline(false);
  await expect.poll(look, { timeout: 10_000 }).toEqual([['Tea', 'Cups'], 0]);
  const namesSent = (wanted) => received.filter(([type]) => type === wanted).map(([, name]) => name);
  expect(namesSent('add')).toEqual(['Cups']);
  // Keys that come before the first save has failed wait behind it, as a change of their own.
  expect(namesSent('update')).toBeOneOf([['Tea'], ['T', 'Tea']]);
});

test('leaving asks first while a change is unsaved, and not afterwards', async () => {
  const { onLeave } = tab;
  onTestFinished(() => (tab.onLeave = onLeave));
  tab.onLeave = vi.fn((dialog) => dialog.dismiss());
  await setOffline(true);
  await tab.page.type('input', 'Tea');
  await tab.run(() => void setTimeout(() => location.reload()));
  await expect.poll(() => tab.onLeave.mock.calls.length, { timeout: 10_000 }).toBe(1);
  await setOffline(false);
  await expect.poll(look, { timeout: 10_000 }).toEqual([['Tea'], 0]);
  await tab.page.reload();
  expect(tab.onLeave).toHaveBeenCalledTimes(1);
});
