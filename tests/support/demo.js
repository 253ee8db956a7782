import { fileURLToPath } from 'node:url';
import { build, createServer, preview } from 'vite';
import { isDevelopment, useBrowser } from './browser.js';

function serveBlank({ middlewares }) {
  middlewares.use('/blank', (_, response) => response.end('blank'));
}

/**
 * Serves the demo as `npm start` does, or built, and gives a tab that can `open` its pages with empty storage.
 * `serve` adds middleware before the demo's own.
 */
export function useDemo({ issuesFile, serve = () => {}, launchOptions } = {}) {
  const tab = useBrowser({ launchOptions });
  let server;
  let errors;
  let start;

  beforeAll(async () => {
    const configFile = fileURLToPath(new URL('../../apps/demo/vite.config.js', import.meta.url));
    // Test files run side by side, and must not rewrite each other's files.
    const cacheDir = fileURLToPath(
      new URL(`../node_modules/.vite-demo-${process.env.VITEST_POOL_ID}`, import.meta.url),
    );
    const listening = { host: '127.0.0.1', port: 0 };
    // A page of the demo's origin that stores nothing.
    const plugins = [serveBlank, serve].map((hook) => ({
      name: 'test',
      enforce: 'pre',
      configureServer: hook,
      configurePreviewServer: hook,
    }));
    process.env.QUOIN_ISSUES = issuesFile ?? `${cacheDir}-issues.json`;
    const config = {
      plugins,
      configFile,
      cacheDir,
      logLevel: 'error',
      server: { ...listening, hmr: false, watch: null },
      preview: listening,
      build: { outDir: `${cacheDir}-built`, emptyOutDir: true },
    };
    if (!isDevelopment) await build(config);
    start = async () => (server = isDevelopment ? await (await createServer(config)).listen() : await preview(config));
    await start();
  });
  beforeEach(async () => {
    errors = [];
    tab.page.removeAllListeners('pageerror').removeAllListeners('console');
    tab.page.on('pageerror', (error) => errors.push(error.message));
    tab.page.on('console', (message) => message.text().startsWith('[quoin]') && errors.push(message.text()));
    await tab.page.setViewport({ width: 1200, height: 800 });
    await tab.page.goto(`${server.resolvedUrls.local[0]}blank`);
    await tab.run(() => localStorage.clear());
  });
  afterEach(() => expect(errors).toEqual([]));
  afterAll(() => server?.close());

  return Object.assign(tab, {
    async open(path, page = tab.page) {
      await page.goto(new URL(path, server.resolvedUrls.local[0]).href);
      await page.waitForSelector('.source');
    },
    restart: () => server.close().then(start),
    texts: (selector) => tab.page.$$eval(selector, (found) => found.map((el) => el.textContent.trim())),
    /** Polls the text of an element, for `expect`. */
    textOf: (selector) =>
      expect.poll(() => tab.run((each) => document.querySelector(each)?.textContent, selector), { timeout: 20_000 }),
  });
}
