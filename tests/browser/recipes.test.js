// Each recipe of the manual, as it is written there, used as a visitor would.
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { recipe, writeExample } from '../support/manual.js';

let script;
let received;
let answer;

const tab = useBrowser({
  async route({ pathname }, response) {
    if (pathname === '/recipe.js') return script;
    if (!/^\/(join|todos)/.test(pathname)) return undefined;
    received.push(JSON.parse(await text(response.req)));
    return answer;
  },
});
const { run, press } = tab;
const textOf = (selector) =>
  expect.poll(() => run((each) => $(each)?.textContent.trim(), selector), { timeout: 10_000 });

async function open(title) {
  received = [];
  answer = '';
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

test('a Card with children', async () => {
  await open('A Card with children');
  await tab.page.click('button');
  await run(() => void exported.count.value++);
  expect(await run(() => [$('section').hidden, texts('p')])).toEqual([true, ['Items: 2']]);
});

test('saving with rollback', async () => {
  await open('Saving with rollback');
  await tab.page.click('input');
  await expect.poll(() => received).toEqual([{ id: 1, done: true }]);
  answer = undefined;
  expect(await run(() => [$('input').click(), $('input').checked][1])).toBe(false);
  await textOf('[role=alert]').toBe('That was not saved.');
  expect(await run(() => $('input').checked)).toBe(true);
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
