// The Issues page against json-server, on a line that can be slow, offline or failing.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { useDemo } from '../support/demo.js';
import { lineSwitchOf } from '../support/line-switch.js';

const folder = mkdtempSync(join(tmpdir(), 'quoin-issues-'));
const file = join(folder, 'issues.json');
afterAll(() => rmSync(folder, { recursive: true }));

/** `status` fails the requests that are no GET, or with `failsAll` every one. */
let line = {};
const requests = [];
function serveLine({ middlewares }) {
  middlewares.use('/api', (request, response, next) => {
    const { delay = 0, status, failsAll } = line;
    requests.push(`${request.method} ${request.url}`);
    const fails = status && (failsAll || request.method !== 'GET');
    setTimeout(
      () =>
        fails ? response.writeHead(status, { 'content-type': line.type ?? 'application/json' }).end('{}') : next(),
      delay,
    );
  });
}

const tab = useDemo({ issuesFile: file, serve: serveLine });
const { run, press, textOf, drag, pointOf } = tab;

const stored = () => JSON.parse(readFileSync(file, 'utf8'));
const poll = (read) => expect.poll(read, { timeout: 20_000 });
const onServer = (id) => poll(() => stored().issues.find((issue) => issue.id === id) ?? null);
const ids = () => tab.texts('tbody .open');
const inRow = (position, selector) => `tbody tr[aria-rowindex="${position + 2}"] ${selector}`;
const clickButton = (text) => tab.page.click(`button::-p-text(${text})`);

async function open(query = '') {
  await tab.open(`/issues/${query}`);
  await textOf('.count').toMatch(/issue/);
}

async function retype(selector, text) {
  await tab.page.click(selector);
  await run(() => document.activeElement.select());
  await tab.page.keyboard.type(text);
}

async function wheelUntil(isFarEnough) {
  await tab.page.mouse.move(...(await pointOf('.scroller')));
  await poll(async () => {
    await tab.page.mouse.wheel({ deltaY: 900 });
    return isFarEnough();
  }).toBe(true);
}

const topId = () =>
  run(() => {
    const { left, bottom } = document.querySelector('thead th').getBoundingClientRect();
    return document
      .elementFromPoint(left + 5, bottom + 20)
      .closest('tr')
      ?.querySelector('.open')?.textContent;
  });

beforeEach(() => {
  line = {};
  requests.length = 0;
  tab.page.removeAllListeners('dialog').on('dialog', (dialog) => dialog.accept());
});

test('the server searches, sorts and pages, and Back returns to the same rows and place', async () => {
  line = { delay: 60 };
  await open();
  await textOf('.count').toBe('20,000 issues');
  await wheelUntil(() => requests.some((each) => each.includes('_start=150')));
  await run(() => new Promise((resolve) => setTimeout(resolve, 600)));
  const place = await topId();
  expect(Number(place.slice(1))).toBeLessThan(19_900);

  await tab.page.type('[type=search]', 'typo in export');
  const found = stored().issues.filter(({ title }) => title.startsWith('Typo in export'));
  await textOf('.count').toBe(`${found.length} issues`);
  await poll(topId).toBe(`#${found.at(-1).id}`);
  await tab.page.click('[data-field=points]');
  await poll(topId).toBe(`#${found.find(({ points }) => points === 1).id}`);
  expect(await run(() => location.search)).toBe('?q=typo+in+export&sort=points');

  await run(() => history.back());
  await poll(topId).toBe(`#${found.at(-1).id}`);
  await run(() => history.back());
  await poll(topId).toBe(place);
  await tab.page.reload();
  await poll(topId).toBe(place);
});

test('edits in a row are saved on a slow line, though a search follows at once', async () => {
  await open('?sort=id');
  line = { delay: 400 };
  await retype(inRow(0, '.title'), 'First <b>title</b>');
  await press('Tab', 'Tab');
  await tab.page.keyboard.type('13');
  await press('Tab');
  await tab.page.keyboard.type('03042028');
  await press('Enter');
  await tab.page.type('[type=search]', 'stale');
  await onServer(1).toMatchObject({ title: 'First <b>title</b>', points: 13, due: '2028-03-04' });
  expect(requests.filter((each) => each.startsWith('PATCH'))).toHaveLength(3);
});

test("a link opens an issue, whose form shows the server's refusal beside its field and keeps what was entered", async () => {
  await open('?issue=14');
  await poll(() => tab.texts('dialog li')).toHaveLength(2);
  await tab.page.waitForSelector('dialog form');
  await retype('dialog [name=title]', 'Kept');
  await retype('dialog [name=points]', '99');
  await press('Enter');
  await textOf('#points-refusal').toBe('Points are a whole number from 0 to 13.');
  expect(await run(() => document.querySelector('dialog [name=title]').value)).toBe('Kept');
  await retype('dialog [name=points]', '4');
  await press('Enter');
  await onServer(14).toMatchObject({ title: 'Kept', points: 4 });
  await poll(() => run(() => [location.search, !!document.querySelector('dialog, .unsaved:not([hidden])')])).toEqual([
    '',
    false,
  ]);
  await run(() => history.back());
  await textOf('dialog h2').toBe('Issue #14');
  await press('Escape');
  await textOf('dialog h2').toBe(undefined);
  await open('?issue=999999');
  await textOf('dialog').toContain('There is no such issue.');
});

test('a new issue stands first, and is counted', async () => {
  await open('?q=crash&sort=id');
  const before = Number((await tab.texts('.count'))[0].replace(/\D/g, ''));
  await tab.page.click('.create');
  await clickButton('Save');
  await textOf('#title-refusal').toBe('An issue needs a title.');
  await tab.page.type('dialog [name=title]', 'Crash that is new');
  await press('Enter');
  await poll(async () => (await ids())[0]).toBe('#20001');
  await textOf('.count').toBe(`${(before + 1).toLocaleString('en-US')} issues`);
  expect(stored().issues.slice(20_000)).toMatchObject([{ id: 20_001, title: 'Crash that is new' }]);
});

test.each([409, 500])(
  'a bulk action across searches names each issue that a %s has failed, and tries them again',
  async (status) => {
    const [first, second] = [status, status + 1].map((id) => id * 30);
    for (const id of [first, second]) {
      const json = { method: 'PATCH', headers: { 'content-type': 'application/json' } };
      await fetch(new URL(`/api/issues/${id}`, tab.page.url()), {
        ...json,
        body: JSON.stringify({ title: `mark${id}`, status: 'open' }),
      });
    }
    await open();
    for (const id of [first, second]) {
      await retype('[type=search]', `mark${id}`);
      await poll(ids).toEqual([`#${id}`]);
      await tab.page.click(inRow(0, '.select'));
    }
    await textOf('.picked').toBe('2 selected');
    line = { status };
    await clickButton('Mark as done');
    await poll(async () => (await tab.texts('.unsaved b')).sort()).toEqual([`#${first}`, `#${second}`]);
    await textOf('.unsaved li:has(b)').toContain(`The server answered ${status}.`);
    line = {};
    await retype(inRow(0, '.points'), '7');
    await press('Enter');
    await onServer(second).toMatchObject({ status: 'open', points: 7 });
    expect(await tab.texts('.unsaved b')).toHaveLength(2);
    await tab.page.click(`[aria-label="Retry #${first}"]`);
    await clickButton('Retry all');
    for (const id of [first, second]) await onServer(id).toMatchObject({ status: 'done' });
    expect(await tab.texts('.unsaved b')).toEqual([]);
  },
);

test('a delete is put off, so that an undo sends nothing, and skips no row of the next page', async () => {
  await open('?sort=id');
  await tab.page.click(inRow(1, '.delete'));
  expect((await ids()).slice(0, 2)).toEqual(['#1', '#3']);
  await clickButton('Undo');
  expect((await ids()).slice(0, 2)).toEqual(['#1', '#2']);
  await tab.page.click(inRow(4, '.delete'));
  await onServer(5).toBe(null);
  expect(requests.filter((each) => !each.startsWith('GET'))).toEqual(['DELETE /issues/5']);
  expect(stored().comments.filter(({ issue }) => issue === 5)).toEqual([]);
  await run(() => void (document.querySelector('.scroller').scrollTop = 1e6));
  await poll(async () => (await ids()).join()).toContain('#50,#51,#52');
  await tab.page.click('tbody tr:nth-last-child(20) .delete');
  const count = stored().issues.length;
  await tab.open('/');
  await poll(() => stored().issues.length).toBe(count - 1);
});

test('the board saves moves and their order', async () => {
  const column = (name) => tab.texts(`[aria-label=${name}] .open`);
  const card = (name, place) => `[aria-label=${name}] li:nth-child(${place})`;
  await open('?view=board');
  const [todo, doing] = [await column('open'), await column('doing')];
  await drag(card('open', 1), await pointOf(card('open', 3), 0.5, 0.8));
  await drag(card('open', 1), await pointOf(card('doing', 2), 0.5, 0.8));
  const expected = [
    [todo[2], todo[0]],
    [doing[0], doing[1], todo[1], doing[2]],
  ];
  const look = async () => [(await column('open')).slice(0, 2), (await column('doing')).slice(0, 4)];
  expect(await look()).toEqual(expected);
  await onServer(Number(todo[1].slice(1))).toMatchObject({ status: 'doing' });
  await poll(() => tab.texts('[aria-busy=true]')).toEqual([]);
  await tab.page.reload();
  await poll(look).toEqual(expected);
});

test('an edit that is made offline waits, with a notice, and is saved when the line is back', async () => {
  await open('?sort=id');
  const setOffline = await lineSwitchOf(tab.page);
  await setOffline(true);
  await textOf('.messages p.notice').toMatch(/offline/);
  await retype(inRow(0, '.title'), 'Written offline');
  await press('Enter');
  await tab.page.waitForSelector('tr[aria-busy=true]');
  await setOffline(false);
  await onServer(1).toMatchObject({ title: 'Written offline' });
  expect(await tab.texts('.unsaved b')).toEqual([]);
});

test('a page that fails is tried again at a click, and a copy with no server says so', async () => {
  line = { status: 500, failsAll: true };
  await tab.open('/issues/');
  await textOf('.messages p.notice').toBe('The server answered 500.');
  line = {};
  await clickButton('Try again');
  await textOf('.count').toMatch(/issues/);
  line = { status: 404, failsAll: true, type: 'text/html' };
  await tab.open('/issues/');
  await textOf('.messages p.notice').toMatch(/has no server/);
});

test('the file outlives a restart, and one that cannot be read is left as it is', async () => {
  await open('?sort=id');
  await retype(inRow(0, '.title'), 'Before the restart');
  await press('Enter');
  await onServer(1).toMatchObject({ title: 'Before the restart' });
  await tab.restart();
  await open('?q=before+the+restart');
  await poll(ids).toEqual(['#1']);
  for (const text of ['{"format":{"version":2},"issues":[]}', '{"issues": [']) {
    writeFileSync(file, text);
    await tab.restart();
    await tab.open('/issues/');
    await textOf('.messages p.notice').toMatch(/cannot read .*issues\.json/);
    expect(readFileSync(file, 'utf8')).toBe(text);
  }
});
