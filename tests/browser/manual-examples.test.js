import quoin from 'quoin/vite';
import { inject } from 'vitest';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { examplesIn, runnableExamples, writeExample } from '../support/manual.js';
import { plainPages } from '../support/plain-page.js';

const pages = plainPages();
let script;

const tab = useBrowser({
  route: (url) =>
    url.pathname === '/example.js'
      ? script
      : pages.route({ pathname: url.pathname.replace(/^\/quoin\//, '/dist/browser/') }),
});

test.each(runnableExamples)(
  '$name runs and gives what it says, with the plug-in and without',
  async ({ name, code, claims }) => {
    const path = writeExample(`${inject('browser')}-${inject('build')}`, name, code);
    const shown = [];
    for (const plugins of [[], [quoin()]]) {
      script = await bundle(path, { development: isDevelopment, plugins });
      if (plugins.length) await tab.page.goto(tab.origin);
      const { results, markup, errors } = await tab.run(async () => {
        host.id = 'app';
        globalThis.results = [];
        await new Promise((onload) =>
          document.head.append(
            Object.assign(document.createElement('script'), { type: 'module', src: '/example.js', onload }),
          ),
        );
        return { results: globalThis.results, markup: JSON.stringify(shapeOf($('#app'))), errors: takeErrors() };
      });
      expect([results.length, errors]).toEqual([claims, []]);
      for (const [actual, claimed] of results) expect(actual).toEqual(claimed);
      shown.push(markup);
    }
    expect(shown[1]).toBe(shown[0]);
  },
);

test("the tutorial's table is searched, sorted and selected, and saves", async () => {
  const { name, code } = examplesIn('ts').find((each) => each.name === 'tutorial-2');
  script = await bundle(writeExample(`tutorial-${inject('browser')}-${inject('build')}`, name, code), {
    development: isDevelopment,
  });
  async function open() {
    await tab.page.goto(tab.origin);
    await tab.run(() => void (host.id = 'app'));
    await tab.run("import('/example.js').then(() => {})");
  }
  const table = () =>
    tab.run(() => $$('tr').map((tr) => `${tr.cells[1].textContent} ${tr.querySelector('[type=number]').value}`));
  await open();
  await tab.page.click('td:nth-child(2)');
  await tab.page.click('button');
  await tab.page.type('[type=search]', 'te');
  expect(await table()).toEqual(['Tea 3']);
  await tab.run(() => dom.fireEvent.change($('[type=number]'), { target: { value: 5 } }));
  await open();
  await tab.page.select('select', '-price');
  const rows = await table();
  await tab.run(() => localStorage.clear());
  expect([rows, await tab.run(() => warnings)]).toEqual([['Cups 0', 'Tea 5'], []]);
});

test('the page with no build step works', async () => {
  await pages.open(tab, examplesIn('html')[0].code);
  await tab.page.click('li');
  expect(await tab.run(() => document.querySelector('ul').innerHTML)).toBe('<li>Cup</li><li>Tea</li>');
});
