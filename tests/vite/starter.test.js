// The README's two commands, typed in a fresh copy of the repository, make an app beside it.
import { spawn } from 'node:child_process';
import { lstatSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { partsIn } from '../support/app.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { examplesIn } from '../support/manual.js';
import { addressOf, copyTree, env, shell } from '../support/pack.js';

const [copyOut, start] = examplesIn('sh')
  .find(({ code }) => code.includes('starter'))
  .code.split('\n')
  .map((line) => line.replace(/\s*#.*/, ''));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'quoin starter ')));
const clone = join(scratch, 'quoin');
const app = join(scratch, 'my-app');
let browser;

beforeAll(async () => {
  copyTree(clone);
  shell(copyOut, clone);
  browser = await launch('chromium', await findBrowser('chromium'));
});

afterAll(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

/** Opens the app, and adds a row. The result polls the text of the heading, the names and the prices. */
async function addJam(address) {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /warn|error/.test(message.type()) && complaints.push(message.text()));
  onTestFinished(() => expect(complaints).toEqual([]));
  await page.goto(address, { waitUntil: 'networkidle0' });
  await page.type('[aria-label=Name]', 'Jam\n');
  const texts = () => page.$$eval('h1, th, th + td', (all) => all.map((el) => el.textContent).join(' '));
  return () => expect.poll(texts, { timeout: 20_000 });
}

test('it has the packed library, and a second copy does not overwrite it', () => {
  expect(lstatSync(join(app, 'node_modules/quoin')).isSymbolicLink()).toBe(false);
  expect(() => shell(copyOut, clone)).toThrow('is not an empty folder');
});

test('its test passes and prints no error, and fails if Quoin reports one', () => {
  const runTests = () => shell('npm test -- --no-color 2>&1', app);
  const output = runTests();
  expect(output).toMatch(/Tests +1 passed \(1\)/);
  expect(output).not.toMatch(/stderr|Error/);

  const extra = join(app, 'src/failing.test.js');
  onTestFinished(() => rmSync(extra));
  writeFileSync(
    extra,
    `import { mount } from 'quoin'; import { test } from 'vitest';
    test('it', () => void mount(() => JSON.parse('{'), document.body));`,
  );
  expect(runTests).toThrow(expect.objectContaining({ stdout: expect.stringContaining('SyntaxError') }));
});

test('it type-checks and builds, with no compiler in the bundle, and runs', async () => {
  shell('npm run build', app);
  const script = readdirSync(join(app, 'dist/assets')).find((name) => name.endsWith('.js'));
  expect(partsIn(readFileSync(join(app, 'dist/assets', script), 'utf8'))).toEqual(['controls', 'numbers']);
  const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const shown = await addJam(server.resolvedUrls.local[0]);
  await shown().toBe('Stock Cup €6.00 Jam €0.00 Tea €4.50');
});

test("it is served with Quoin's source maps, and an edit shows with the rows kept", async () => {
  const options = { cwd: clone, env: { ...env, NO_COLOR: '1' }, shell: true, detached: true };
  const npm = spawn(`${start} -- --host 127.0.0.1 --port 0`, options);
  // Its whole group, since npm leaves Vite running.
  onTestFinished(() => process.kill(-npm.pid));
  const address = await addressOf(npm);

  const shown = await addJam(address);
  const view = join(app, 'src/app.ts');
  writeFileSync(view, readFileSync(view, 'utf8').replace("'Stock'", "'Shop'").replace('EUR', 'JPY'));
  await shown().toBe('Shop Cup ¥6 Jam ¥0 Tea ¥5');

  const module = await (await fetch(`${address}node_modules/quoin/dist/development/core/src/mount.js`)).text();
  expect(JSON.parse(atob(/base64,(.*)/.exec(module)[1])).sources).toEqual([expect.stringMatching(/src\/mount\.ts$/)]);
});
