import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { writeFiles } from '../support/app.js';
import { bundle } from '../support/bundle.js';
import { askEditor } from '../support/editor.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { openPage } from '../support/open-page.js';
import { copyTree, pack, root, shell } from '../support/pack.js';
import { typecheck } from '../support/typecheck.js';

const scratch = mkdtempSync(join(tmpdir(), 'quoin-install-'));
const repository = join(scratch, 'repository');
let tarball;

beforeAll(() => {
  copyTree(repository);
  shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm copy',
    repository,
  );
  tarball = pack(scratch);
}, 600_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('publint and attw find nothing wrong with the tarball', () => {
  expect(shell(`npx publint run "${tarball}" --strict`, root)).toContain('All good');
  expect(shell(`npx attw "${tarball}" --profile esm-only --no-definitely-typed`, root)).toContain('quoin/yass');
});

test('an app that pins its own signals-core shares that copy', () => {
  const app = join(scratch, 'pinned');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  shell(`npm install --prefer-offline --save-exact @preact/signals-core@1.12.1 "${tarball}"`, app);
  writeFileSync(
    join(app, 'node.js'),
    `import { signal } from '@preact/signals-core';
    import { effect } from 'quoin';
    const count = signal(1);
    effect(() => console.log(String(count.value)));
    count.value++;`,
  );
  expect(shell('node node.js', app)).toBe('1\n2\n');
});

test.each(['tarball', 'git'])(
  'installed from %s, it type-checks, renders in Node, and runs in a browser',
  { timeout: 600_000 },
  async (kind) => {
    const app = join(scratch, kind);
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
    shell(`npm install --prefer-offline "${kind === 'git' ? `git+${pathToFileURL(repository)}` : tarball}"`, app);
    expect(readdirSync(join(app, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['@preact', 'quoin']);
    expect(readdirSync(join(app, 'node_modules/quoin'))).toContain('CHANGELOG.md');

    writeFileSync(
      join(app, 'node.js'),
      `import { template } from 'quoin'; console.log(template('<b>{a}</b>').apply({ a: '<' }));`,
    );
    expect(shell('node node.js', app).trim()).toBe('<b>&lt;</b>');
    cpSync(new URL('install/shop.ts', import.meta.url), join(app, 'shop.ts'));
    expect(typecheck(app, ['shop.ts'])).toBe('');

    const browser = await launch('chromium', await findBrowser('chromium'));
    onTestFinished(() => browser.close());
    const page = await openPage(browser);
    const code = await bundle(join(app, 'shop.ts'), { root: app });
    await page.setContent('<div id="app"></div>');
    await page.addScriptTag({ type: 'module', content: code });
    await page.waitForSelector('input');
    await page.type('input', 'Tea');
    await page.click('.remove');
    expect(await page.$$eval('p, td', (cells) => cells.map((cell) => cell.textContent))).toEqual([
      '1 items',
      'Teapot',
      '$1,280.00',
      'sold out',
      'Remove',
    ]);
  },
);

describe('from the tarball, the source is reached by', () => {
  const app = join(scratch, 'mapped');
  // Only the `throw` has this text, so a wrong line would show.
  const THROWER = ['packages/core/src/lists/list.ts', "throw unexpected('a template or a function as the view'"];
  const lineAt = (file, line) => readFileSync(file, 'utf8').split('\n')[line - 1];

  beforeAll(() => {
    writeFiles(app, {
      'package.json': '{ "type": "module" }',
      'main.js': "import { list } from 'quoin'; list([], 1);",
      'whole.js': "import { list } from './node_modules/quoin/dist/quoin.min.js'; list([], 1);",
    });
    shell(`npm install --prefer-offline "${tarball}"`, app);
  }, 600_000);

  function expectTraceOf(...nodeArguments) {
    const { stderr } = spawnSync(process.execPath, ['--enable-source-maps', ...nodeArguments], {
      cwd: app,
      encoding: 'utf8',
    });
    const [, file, line] = [...stderr.matchAll(/^ +at .*\((.*):(\d+):\d+\)$/gm)][1];
    expect([file, lineAt(file, line)]).toEqual(THROWER.map((text) => expect.stringContaining(text)));
  }

  test.each(['main.js', '--conditions=development main.js', 'whole.js'])('a trace of node %s', (given) =>
    expectTraceOf(...given.split(' ')),
  );

  test("a trace of an app's own bundle", async () => {
    const { default: quoin } = await import(pathToFileURL(join(app, 'node_modules/quoin/dist/vite.js')));
    const rolldownOptions = { input: join(app, 'main.js'), output: { entryFileNames: 'built.js' } };
    await build({ root: app, logLevel: 'error', plugins: [quoin()], build: { sourcemap: true, rolldownOptions } });
    expectTraceOf('dist/built.js');
  });

  test('"go to definition"', async () => {
    const source = "import { mount, subset, Format } from 'quoin'; mo‸unt; sub‸set; Format.time‸Zone; Format.loc‸ale;";
    const found = (await askEditor('definition', join(app, 'ask.ts'), source)).map(([{ file, start }]) => [
      file.split('node_modules/quoin/packages/')[1],
      lineAt(file, start.line),
    ]);
    expect(found).toEqual([
      ['core/src/mount.ts', expect.stringContaining('function mount<')],
      ['core/src/subsets/subset.ts', expect.stringContaining('function subset<')],
      ['templates/src/formats/registry.ts', expect.stringContaining('timeZone(')],
      ['templates/src/formats/settings.ts', expect.stringContaining('locale: string')],
    ]);
  });
});
