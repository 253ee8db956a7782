// The plug-in for other bundlers, from the tarball, with the real bundler.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { partsIn, writeFiles } from '../support/app.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { openPage } from '../support/open-page.js';
import { env, pack, root, shell } from '../support/pack.js';

const app = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-bundlers-')));
const TOOLS =
  'vite@8 esbuild webpack@5 esbuild-loader rollup@4 @rollup/plugin-node-resolve @rollup/plugin-terser rollup-plugin-esbuild';

/** Each reads `input`, `options` and `external`, and writes `out/app.js`. */
const BUILDS = {
  vite: `import { build } from 'vite';
    const rolldownOptions = { input, output: { entryFileNames: 'app.js' } };
    await build({ plugins: [quoin(options)], build: { outDir: 'out', rolldownOptions } });`,
  esbuild: `import { build } from 'esbuild';
    const plugins = [quoin(options)];
    await build({ entryPoints: [input], outfile: 'out/app.js', format: 'esm', bundle: true, minify: true, sourcemap: true, external, plugins });`,
  webpack: `import webpack from 'webpack';
    const rules = [{ test: /\\.ts$/, loader: 'esbuild-loader', options: { target: 'es2022' } }];
    const output = { path: process.cwd() + '/out', filename: 'app.js' };
    const config = { mode: 'production', entry: input, output, externals: external, devtool: 'source-map', performance: false };
    webpack({ ...config, module: { rules }, plugins: [quoin(options)] }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
      console.warn(stats.toString('errors-warnings'));
    });`,
  rollup: `import { rollup } from 'rollup';
    import { nodeResolve } from '@rollup/plugin-node-resolve';
    import terser from '@rollup/plugin-terser';
    import typescript from 'rollup-plugin-esbuild';
    const built = await rollup({ input, external, plugins: [quoin(options), nodeResolve(), typescript({ target: 'es2022' })] });
    await built.write({ file: 'out/app.js', sourcemap: true, plugins: [terser()] });`,
};

const FILES = {
  'package.json': '{ "type": "module" }',
  'main.ts': `import { delegate, html, list, mount, signal, type Template, template } from 'quoin';
import { label } from './label.ts';
interface Row { price: number }
const rows = signal<Row[]>([{ price: 4 }]);
const row = template<Row>(
  '<li>{price:usMoney}</li>' as const,
);
const clicks = signal(0);
const first = <Item,>(items: Item[], _?: Template): Item => items[0]!;
const children = [list(rows, row), list(['new'], label), html\`<b>\${first<Row>(rows.value).price as number}</b>\`, clicks];
mount({ on: { 'click li': () => clicks.value++ }, children }, 'app');
Object.assign(window, { listen: (key: string) => delegate('app', { [key]: alert }) }); console.debug('a known place');`,
  'label.ts': `import { template } from 'quoin';
enum Size { Small }
export class Box { constructor(private template: (text: string) => Size) { template('<tpl>'); } }
export const label = template('<i>{.:uppercase}</i>') satisfies object;`,
  'fault.ts': `import { template } from 'quoin';\ntype Unused = 1;\n\nconsole.log(template('<tpl if="a">'));`,
  'readme.ts': /```ts\n(.*?)```/s.exec(readFileSync(join(root, 'README.md'), 'utf8'))[1],
};

function build(bundler, file, options = {}, external = []) {
  const given = JSON.stringify({ input: `./${file}`, options, external });
  const script = `import quoin from 'quoin/${bundler}'; const { input, options, external } = ${given}; ${BUILDS[bundler]}`;
  writeFiles(app, { 'build.js': script });
  rmSync(join(app, 'out'), { recursive: true, force: true });
  const { status, stderr } = spawnSync(process.execPath, ['build.js'], { cwd: app, env, encoding: 'utf8' });
  if (status) throw new Error(stderr);
  return { code: readFileSync(join(app, 'out/app.js'), 'utf8'), printed: stderr };
}

const sizeOfExample = (bundler) => brotliCompressSync(build(bundler, 'readme.ts').code).length;

let browser;
let sizeUnderVite;

beforeAll(async () => {
  const tarball = pack(app);
  rmSync(join(app, 'packed'), { recursive: true });
  writeFiles(app, FILES);
  shell(`npm install --prefer-offline --no-audit ${TOOLS} "${tarball}"`, app);
  sizeUnderVite = sizeOfExample('vite');
  browser = await launch('chromium', await findBrowser('chromium'));
});

afterAll(async () => {
  await browser?.close();
  rmSync(app, { recursive: true, force: true });
});

describe.each(['esbuild', 'webpack', 'rollup'])('under %s', (bundler) => {
  test("a build holds only the parts in use, runs, and maps back to the app's lines", async () => {
    const { code, printed } = build(bundler, 'main.ts', { exclude: ['selectors'], report: true });
    expect(printed).not.toContain('at run time');
    expect(partsIn(code)).toEqual(['controls', 'numbers']);
    expect(code, 'the code for function rows').not.toContain('positionSignal');

    const before = code.slice(0, code.indexOf('a known place') - 1).split('\n');
    const map = new SourceMap(JSON.parse(readFileSync(join(app, 'out/app.js.map'))));
    const entry = map.findEntry(before.length - 1, before.at(-1).length);
    const lines = FILES['main.ts'].split('\n');
    expect(entry.originalSource).toMatch(/main\.ts$/);
    expect([entry.originalLine, entry.originalColumn]).toEqual([lines.length - 1, lines.at(-1).indexOf("'a known")]);

    const page = await openPage(browser);
    await page.setContent('<div id="app"></div>');
    await page.addScriptTag({ type: 'module', content: code });
    await (await page.waitForSelector('li')).click();
    expect(await page.$eval('#app', (el) => el.textContent)).toBe('$4.00NEW41');
    await expect(page.evaluate(() => listen('click li:last'))).rejects.toThrow(`quoin({ exclude: ['selectors'] })`);
    await page.close();
  });

  test('a bad template fails the build at its line', () => {
    expect(() => build(bundler, 'fault.ts')).toThrow('fault.ts:4:23');
  });

  test('a library that leaves Quoin to its users imports only public entries', () => {
    const { code, printed } = build(bundler, 'main.ts', { report: true }, ['quoin']);
    expect(code).toContain('{price:usMoney}');
    expect([code.includes('quoin/internal'), partsIn(code)]).toEqual([false, []]);
    expect(printed).toContain('Quoin is not bundled with this file');
  });

  test("the README's example is within 10% of its size under Vite", () => {
    expect(sizeOfExample(bundler) / sizeUnderVite).toBeLessThan(1.1);
  });
});
