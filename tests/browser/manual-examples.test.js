import { inject } from 'vitest';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';
import { examplesIn, writeExample } from '../support/manual.js';
import { plainPages } from '../support/plain-page.js';

const pages = plainPages();
let script;

const tab = useBrowser({
  route: (url) =>
    url.pathname === '/example.js'
      ? script
      : pages.route(url.pathname === '/quoin.min.js' ? { pathname: '/dist/quoin.min.js' } : url),
});

test.each(examplesIn('ts').filter(({ name, code }) => !name.startsWith('recipes') && !/^declare /m.test(code)))(
  '$name runs, and gives what it says',
  async ({ name, code }) => {
    const claims = code.match(/\/\/ → /g)?.length ?? 0;
    const checked = code.replace(/^(.*); \/\/ → (.*)$/gm, 'results.push([$1, $2]);');
    script = await bundle(writeExample(`${inject('browser')}-${inject('build')}`, name, checked), {
      development: isDevelopment,
    });
    const results = await tab.run(async () => {
      host.id = 'app';
      globalThis.results = [];
      await new Promise((onload) =>
        document.head.append(
          Object.assign(document.createElement('script'), { type: 'module', src: '/example.js', onload }),
        ),
      );
      return globalThis.results;
    });
    expect(results).toHaveLength(claims);
    for (const [actual, claimed] of results) expect(actual).toEqual(claimed);
  },
);

test('the page with no build step works', async () => {
  await pages.open(tab, examplesIn('html')[0].code);
  await tab.page.click('li');
  expect(await tab.run(() => document.querySelector('ul').innerHTML)).toBe('<li>Cup</li><li>Tea</li>');
});
