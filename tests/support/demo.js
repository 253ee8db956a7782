import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { useBrowser } from './browser.js';

/** Serves the demo as `npm start` does, and gives a tab that can `open` its pages with empty storage. */
export function useDemo() {
  const tab = useBrowser();
  let server;
  let errors;

  beforeAll(async () => {
    const configFile = fileURLToPath(new URL('../../apps/demo/vite.config.js', import.meta.url));
    server = await (
      await createServer({
        configFile,
        // Test files run side by side, and must not rewrite each other's cache.
        cacheDir: fileURLToPath(new URL(`../node_modules/.vite-demo-${process.env.VITEST_POOL_ID}`, import.meta.url)),
        logLevel: 'error',
        server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
      })
    ).listen();
  });
  beforeEach(async () => {
    errors = [];
    tab.page.removeAllListeners('pageerror').removeAllListeners('console');
    tab.page.on('pageerror', (error) => errors.push(error.message));
    tab.page.on('console', (message) => message.text().startsWith('[quoin]') && errors.push(message.text()));
    await tab.page.setViewport({ width: 1200, height: 800 });
    await tab.page.goto(`${server.resolvedUrls.local[0]}src/icon.svg`);
    await tab.run(() => localStorage.clear());
  });
  afterEach(() => expect(errors).toEqual([]));
  afterAll(() => server?.close());

  return Object.assign(tab, {
    async open(path, page = tab.page) {
      await page.goto(new URL(path, server.resolvedUrls.local[0]).href);
      await page.waitForSelector('.source');
    },
    texts: (selector) => tab.page.$$eval(selector, (found) => found.map((el) => el.textContent.trim())),
    /** Polls the text of an element, for `expect`. */
    textOf: (selector) =>
      expect.poll(() => tab.run((each) => document.querySelector(each)?.textContent, selector), { timeout: 20_000 }),
  });
}
