import { rmSync } from 'node:fs';
import quoin from 'quoin/vite';
import { createServer } from 'vite';
import { makeApp, writeFiles } from '../support/app.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { recipe, root as repository } from '../support/manual.js';
import { openPage } from '../support/open-page.js';

const appWith = (label) => `import { html } from 'quoin';
import { count } from './state.js';
export const App = () => html\`<button @click=\${() => count.value++}>${label} \${count}</button>\`;`;

test('the recipe for hot reloading shows an edit, and keeps the state', async () => {
  const root = makeApp({
    'index.html': '<div id="app"></div><script type="module" src="/main.js"></script>',
    'main.js': recipe('Hot reloading'),
    'state.js': "import { signal } from 'quoin'; export const count = signal(0);",
    'app.js': appWith('Old'),
  });
  onTestFinished(() => rmSync(root, { recursive: true }));
  const options = { host: '127.0.0.1', port: 0, fs: { allow: [root, repository] } };
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [quoin()],
    server: options,
  });
  onTestFinished(() => server.close());
  const browser = await launch('chromium', await findBrowser('chromium'));
  onTestFinished(() => browser.close());

  const page = await openPage(browser);
  await page.goto((await server.listen()).resolvedUrls.local[0], { waitUntil: 'networkidle0' });
  await page.locator('button').click();
  writeFiles(root, { 'app.js': appWith('New') });
  await expect.poll(() => page.$eval('#app', (el) => el.textContent), { timeout: 20_000 }).toBe('New 1');
});
