// The plug-in as users meet it: from the tarball, outside the checkout, with their own Vite.
import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { partsIn, writeFiles } from '../support/app.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { openPage } from '../support/open-page.js';
import { addressOf, env, pack, shell } from '../support/pack.js';
import { serve } from '../support/serve.js';
import { typecheck } from '../support/typecheck.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-vite-')));
const pageFor = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/${script}"></script>`;

const FILES = {
  'package.json': '{ "type": "module" }',
  'vite.config.ts': `import { defineConfig } from 'vite';
import quoin from 'quoin/vite';
export default defineConfig({ plugins: [quoin({ exclude: ['selectors'] })], build: { sourcemap: true } });`,
  'index.html': pageFor('main.ts'),
  'view.ts': `import { html, list, signal, template } from 'quoin';
import { tag } from 'tags';
import { other } from './other.ts';
interface Row { price: number }
export const rows = signal<Row[]>([{ price: 4 }]);
const row = template(
  '<li>{price:usMoney}</li>',
);
export const view = [list(rows, row), list([], other), html\`<b>\${rows.value.length}</b>\`, tag('new')]; console.debug('a known place');`,
  'other.ts': `import { template } from 'quoin'; export const other = template('<p>{.}</p>');`,
  'main.ts': `import { signal } from '@preact/signals-core';
import { delegate, mount } from 'quoin';
import { view } from './view.ts';
const clicks = signal(0);
mount({ on: { 'click li': () => clicks.value++ }, children: [view, clicks] }, 'app');
Object.assign(window, { listen: (key: string) => delegate('app', { [key]: alert }) });`,
  'server.ts': `import { renderToString } from 'quoin'; import { view } from './view.ts'; console.log(renderToString(view));`,
  'view.test.ts': `import { mount } from 'quoin';
import { expect, test } from 'vitest';
import { rows, view } from './view.ts';
test('it updates', () => {
  mount(view, document.body);
  rows.value = [{ price: 5 }];
  expect(document.body.textContent).toBe('$5.001NEW');
});`,
  'syntax.html': pageFor('syntax.ts'),
  'syntax.ts': `import { template } from 'quoin';\n\ntemplate('<tpl if="a">');`,
  'library.config.ts': `import quoin from 'quoin/vite';
const lib = { entry: 'view.ts', formats: ['es'], fileName: 'view' };
export default { plugins: [quoin()], build: { lib, outDir: 'library', rollupOptions: { external: ['quoin'] } } };`,
};

const DEPENDENCY = {
  'package.json':
    '{ "name": "tags", "version": "1.0.0", "type": "module", "main": "index.js", "peerDependencies": { "quoin": "*" } }',
  'index.js': `import { template } from 'quoin'; const label = template('<i>{.:uppercase}</i>'); export const tag = (text) => label.render(text);`,
};

const MARKUP = '<li>$4.00</li><b>1</b><i>NEW</i>';

let tarball;
let browser;

beforeAll(async () => {
  tarball = pack(scratch);
  writeFiles(join(scratch, 'tags'), DEPENDENCY);
  shell('npm pack', join(scratch, 'tags'));
  browser = await launch('chromium', await findBrowser('chromium'));
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

async function expectApp(address) {
  const page = await openPage(browser);
  await page.goto(address);
  await (await page.waitForSelector('li')).click();
  expect(await page.$eval('#app', (el) => el.textContent)).toBe('$4.001NEW1');
  await expect(page.evaluate(() => listen('click li:last'))).rejects.toThrow(`quoin({ exclude: ['selectors'] })`);
  await page.close();
}

function scriptOf(app) {
  const assets = join(app, 'dist/assets');
  return join(
    assets,
    readdirSync(assets).find((name) => name.endsWith('.js')),
  );
}

async function expectBuiltApp(app) {
  const server = await serve(({ pathname }) =>
    readFileSync(pathname === '/' ? join(app, 'dist/index.html') : scriptOf(app)),
  );
  onTestFinished(() => server.close());
  await expectApp(server.origin);
}

/** Gives its address. */
async function startDevServer(app, ...more) {
  const vite = spawn(
    process.execPath,
    ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0', ...more],
    {
      cwd: app,
      env: { ...env, NO_COLOR: '1' },
    },
  );
  onTestFinished(() => vite.kill());
  return addressOf(vite);
}

test('in a pnpm workspace, the app and its sibling package are both compiled', async () => {
  const workspace = join(scratch, 'workspace');
  const app = join(workspace, 'app');
  const quoin = `file:${tarball}`;
  const dependencies = { quoin, tags: 'workspace:*', vite: '8', '@preact/signals-core': '1' };
  writeFiles(workspace, { 'package.json': '{}', 'pnpm-workspace.yaml': 'packages: [app, tags]' });
  writeFiles(app, { ...FILES, 'package.json': JSON.stringify({ name: 'app', type: 'module', dependencies }) });
  writeFiles(join(workspace, 'tags'), {
    ...DEPENDENCY,
    'package.json': JSON.stringify({ name: 'tags', type: 'module', main: 'index.js', dependencies: { quoin } }),
  });
  shell('npx --yes pnpm@10 install --prefer-offline', workspace);
  shell('npx vite build', app);
  expect(partsIn(readFileSync(scriptOf(app), 'utf8'))).toEqual(['controls', 'numbers']);
  await expectBuiltApp(app);
  await expectApp(await startDevServer(app));
});

test('under pnpm, the dev server gives Quoin and @preact/signals one signals-core', async () => {
  const app = join(scratch, 'with-preact');
  const dependencies = { quoin: `file:${tarball}`, vite: '8', preact: '10', '@preact/signals': '2' };
  writeFiles(app, {
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    'vite.config.js': "import quoin from 'quoin/vite'; export default { plugins: [quoin()] };",
    'index.html': pageFor('main.js'),
    'main.js': `import { signal } from '@preact/signals';
      import { Show } from '@preact/signals/utils';
      import { html, mount } from 'quoin';
      const count = signal(1);
      mount(html\`<p>\${count} \${typeof Show}</p>\`, 'app');
      count.value++;`,
  });
  shell('npx --yes pnpm@10 install --prefer-offline', app);
  const page = await openPage(browser);
  await page.goto(await startDevServer(app));
  expect(await (await page.waitForSelector('p')).evaluate((el) => el.textContent)).toBe('2 function');
  await page.close();
});

describe.each([7, 8])('on Vite %i', (version) => {
  const app = join(scratch, `vite${version}`);

  beforeAll(() => {
    writeFiles(app, FILES);
    const tools = `vite@${version} vitest@4 happy-dom @types/node@20`;
    shell(
      `npm install --prefer-offline --no-audit ${tools} "${tarball}" "${join(scratch, 'tags/tags-1.0.0.tgz')}"`,
      app,
    );
  });

  test("a build holds only the parts in use, runs, and maps back to the app's lines", async () => {
    shell('npx vite build', app);
    const script = scriptOf(app);
    const code = readFileSync(script, 'utf8');
    expect(partsIn(code)).toEqual(['controls', 'numbers']);
    expect(code, 'the code for function rows').not.toContain('positionSignal');

    const before = code.slice(0, code.indexOf('a known place') - 1).split('\n');
    const entry = new SourceMap(JSON.parse(readFileSync(`${script}.map`))).findEntry(
      before.length - 1,
      before.at(-1).length,
    );
    const lines = FILES['view.ts'].split('\n');
    expect(entry.originalSource).toMatch(/view\.ts$/);
    expect([entry.originalLine, entry.originalColumn]).toEqual([lines.length - 1, lines.at(-1).indexOf("'a known")]);
    await expectBuiltApp(app);
  });

  test('the dev server runs the app as it will be built, and shows faults in its overlay', async () => {
    const address = await startDevServer(app);
    await expectApp(address);
    const page = await browser.newPage();
    await page.goto(`${address}syntax.html`);
    const overlay = () => page.evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent);
    await expect.poll(overlay, { timeout: 20_000 }).toContain('syntax.ts:3:11');
    await page.close();
  });

  test('the dev server runs an app that asks for Quoin to be bundled ahead', async () => {
    const config = FILES['vite.config.ts'].replace('build: {', "optimizeDeps: { include: ['quoin'] }, build: {");
    writeFiles(app, { 'ahead.config.ts': config });
    await expectApp(await startDevServer(app, '--config', 'ahead.config.ts'));
  });

  test('a library that leaves Quoin to its users imports only public entries, and works', () => {
    shell('npx vite build --config library.config.ts', app);
    expect(readFileSync(join(app, 'library/view.js'), 'utf8')).not.toContain('quoin/internal');
    writeFiles(app, { 'use-library.js': FILES['server.ts'].replace('./view.ts', './library/view.js') });
    expect(shell('node use-library.js', app)).toContain(MARKUP);
  });

  test('a build for the server renders', () => {
    shell('npx vite build --ssr server.ts --outDir server', app);
    expect(shell('node server/server.js', app)).toContain(MARKUP);
  });

  test('Vitest runs a test of the app, and the config type-checks', () => {
    expect(shell('npx vitest run --environment=happy-dom --reporter=json', app)).toContain(
      '"numPassedTests":1,"numFailedTests":0',
    );
    expect(typecheck(app, ['vite.config.ts'], { skipLibCheck: true })).toBe('');
  });
});
