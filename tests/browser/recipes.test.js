// Each recipe of the manual, as it is written there, used as a visitor would.
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { recipe, writeExample } from '../support/manual.js';

let script;
let received;
let serveTodos;

const tab = useBrowser({
  async route({ pathname }, response) {
    if (pathname === '/recipe.js') return script;
    if (pathname.startsWith('/todos')) return serveTodos(pathname.split('/')[2], response);
    if (pathname !== '/join' && !pathname.startsWith('/cards/')) return undefined;
    received.push(JSON.parse(await text(response.req)));
    return '';
  },
});
const { run, press } = tab;
const textOf = (selector) =>
  expect.poll(() => run((each) => $(each)?.textContent.trim(), selector), { timeout: 10_000 });

async function open(title) {
  received = [];
  const path = writeExample(`recipes-${inject('browser')}-${inject('build')}`, 'recipe', recipe(title));
  script = await bundle(path, { development: isDevelopment });
  await run(() => void (host.id = 'app'));
  await run("import('/recipe.js').then((made) => void (globalThis.exported = made))");
}

afterEach(async () => expect(await run(() => warnings)).toEqual([]));

test('routing, with back and forward', async () => {
  await open('Routing');
  await tab.page.click('a');
  expect(await run(() => [location.pathname, texts('h1')])).toEqual(['/about', ['About']]);
  await run(() => history.back());
  await textOf('h1').toBe('Home');
  await run(() => history.forward());
  await textOf('h1').toBe('About');
});

test('state in the URL, with Back', async () => {
  await open('State in the URL');
  await tab.page.type('input', 'a&b');
  await press('Enter');
  expect(await run(() => location.search)).toBe('?q=a%26b');
  await run(() => history.back());
  await expect.poll(() => run(() => $('input').value)).toBe('');
});

test('a saved board', async () => {
  await open('A saved board');
  await run(() => exported.cards.load(['open', 'done', 'done'].map((status, id) => ({ id, status, position: id }))));
  await tab.drag('li', await tab.pointOf('ul + ul li', 0.5, 0.8));
  await expect.poll(() => received).toEqual([{ position: 1.5 }, { status: 'done' }]);
  expect(await run(() => texts('ul + ul li'))).toEqual(['Card 1', 'Card 0', 'Card 2']);
});

test('routing leaves a download to the browser, and Back returns to the scroll position', async () => {
  await open('Routing');
  const wasTaken = await run(() => {
    append(document.head, { tag: 'style', text: 'h1 { margin: 0 } h1:has(+ a) { height: 3000px }' });
    const link = append($('#app div'), { tag: 'a', href: '/file', download: '' });
    let wasTaken;
    addEventListener('click', (e) => [(wasTaken = e.defaultPrevented), e.preventDefault()], { once: true });
    link.click();
    link.remove();
    scrollTo(0, 1200);
    $('a').click();
    return wasTaken;
  });
  expect([wasTaken, await run(() => scrollY)]).toEqual([false, 0]);
  await run(() => history.back());
  await expect.poll(() => run(() => [texts('h1')[0], scrollY])).toEqual(['Home', 1200]);
});

test('a lazy page', async () => {
  await open('A lazy page');
  await textOf('#app').toBe('The reports');
});

test('a form with validation', async () => {
  await open('A form with validation');
  await tab.page.type('[type=email]', 'a@example.com');
  await tab.page.type('[type=password]', 'seven77');
  await textOf('#problem').toBe('');
  await press('Enter');
  await textOf('#problem').toBe('Use at least 8 characters.');
  await press('8', 'Enter');
  await textOf('#problem').toBe('');
  await expect.poll(() => received).toEqual([{ email: 'a@example.com', password: 'seven778' }]);
});

test('a modal dialog', async () => {
  await open('A modal dialog');
  await tab.page.click('button');
  expect(await run(() => $('dialog').matches(':modal'))).toBe(true);
  await press('Escape');
  await textOf('#app').toBe('Delete');
  await tab.page.click('button');
  await tab.page.click('[value=yes]');
  await textOf('#app').toMatch(/^Delete\s+yes$/);
});

test('saving, with a live feed', async () => {
  const rows = new Map(['C#', 'a/b'].map((id) => [id, { id, title: `Learn ${id}`, done: false, version: 0 }]));
  const feeds = new Set();
  /** By what is asked for, the statuses that the next requests get. */
  const faults = { feed: [], all: [], 'C#': [] };
  const send = (news) => [...feeds].map((feed) => feed.write(`data: ${JSON.stringify(news)}\n\n`));
  function put(id, changes) {
    const stamped = { ...changes, id, version: (rows.get(id)?.version ?? 0) + 1 };
    send(rows.has(id) ? { changed: [stamped] } : { rows: [stamped] });
    return rows.set(id, { ...rows.get(id), ...stamped }).get(id);
  }
  serveTodos = async (part = 'all', response) => {
    const id = decodeURIComponent(part);
    const { method } = response.req;
    const body = await text(response.req);
    response.statusCode = (method !== 'POST' && faults[id]?.shift()) || 200;
    if (response.statusCode !== 200) return 'A page about the failure';
    if (id === 'feed') {
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
      feeds.add(response);
      return new Promise(() => {});
    }
    if (method === 'GET') return JSON.stringify([...rows.values()]);
    if (method === 'POST') return JSON.stringify(put(`new ${rows.size}`, JSON.parse(body)));
    response.statusCode = rows.has(id) ? 204 : 404;
    if (method === 'PATCH' && rows.has(id)) put(id, JSON.parse(body));
    if (method === 'DELETE' && rows.delete(id)) send({ removed: [id] });
    return '';
  };
  const shown = () =>
    expect.poll(
      () =>
        run(() =>
          $$('li').map(
            (li) => `${li.textContent.trim()} ${li.querySelector('input').checked} ${li.getAttribute('aria-busy')}`,
          ),
        ),
      { timeout: 20_000 },
    );

  await open('Saving, with a live feed');
  await shown().toEqual(['Learn C# false false', 'Learn a/b false false']);
  await tab.page.click('input');
  put('a/b', { title: 'Renamed' });
  await shown().toEqual(['Learn C# true false', 'Renamed false false']);
  expect(rows.get('C#').done).toBe(true);

  faults['C#'].push(500);
  await tab.page.click('input');
  await textOf('[role=alert]').toBe('"Learn C#" was not saved.');
  await tab.page.click('li + li input');
  await shown().toEqual(['Learn C# true false', 'Renamed true false']);
  await textOf('[role=alert]').toBe('"Learn C#" was not saved.');
  await tab.page.click('button');
  await textOf('[role=alert]').toBe('');

  faults.feed.push(502);
  faults.all.push(502);
  for (const feed of feeds) feed.destroy();
  feeds.clear();
  rows.delete('C#');
  put('missed', { title: 'Missed', done: true });
  await shown().toEqual(['Renamed true false', 'Missed true false']);
  expect([faults.feed, faults.all]).toEqual([[], []]);

  const [added, isRemoved] = await run(async () => [
    await exported.todos.add({ title: 'New', done: false }),
    await exported.todos.remove('a/b'),
  ]);
  expect([added, isRemoved]).toEqual([rows.get('new 2'), true]);
  await shown().toEqual(['Missed true false', 'New false false']);
  expect(await run(() => exported.todos.value)).toEqual([...rows.values()]);
});

test('a search that ignores accents', async () => {
  await open('A search that ignores accents');
  const find = (value) =>
    run((value) => dom.fireEvent.input($('input'), { target: { value } }) && texts('p').join(), value);
  expect([await find('curacao'), await find('ıstanbul'), await find(' LODZ')]).toEqual(['Curaçao', 'İstanbul', 'Łódź']);
  expect([await find('n’djamena'), await find("n'djamena")]).toEqual(["N'Djamena", "N'Djamena"]);
});

test('groups with totals', async () => {
  await open('Groups with totals');
  expect(await run(() => texts('tr'))).toEqual(['North$34.50', 'Pots$30.00', 'Tea$4.50', 'South$12.00', 'Cups$12.00']);
  await run(() => exported.orders.update(2, { region: 'North' }));
  expect(await run(() => texts('tr'))).toEqual(['North$46.50', 'Pots$30.00', 'Cups$12.00', 'Tea$4.50']);
});

test('a custom element', async () => {
  await open('A custom element');
  await run(() => {
    const el = append(document.body, { tag: 'my-greeting', name: 'Ada' });
    el.setAttribute('name', '<Grace>');
    const shown = el.shadowRoot.querySelector('p');
    expect([shown.textContent, getComputedStyle(shown).color]).toEqual(['Hello, <Grace>', 'rgb(0, 128, 128)']);
    el.remove();
    expect(el.shadowRoot.innerHTML).toBe('');
    document.body.append(el);
    expect(el.shadowRoot.querySelector('p').textContent).toBe('Hello, <Grace>');
  });
});
