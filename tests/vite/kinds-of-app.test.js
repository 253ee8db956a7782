// Each app is a page of one project, which runs without the plug-in, in its dev server, and built with it.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import quoin from 'quoin/vite';
import { build, createServer, preview } from 'vite';
import { makeApp } from '../support/app.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { root as repository, runnableExamples } from '../support/manual.js';

const CLICK = `document.querySelector('#app b').click();`;

/** The files of each app, from `main.tsx`, and the markup that it ends with. */
const KINDS = {
  alias: [{ 'main.tsx': `import { html, mount } from '@ui'; mount(html\`<b>\${1}</b>\`, 'app');` }, '<b>1</b>'],
  're-export': [
    {
      'main.tsx': `import { list, mount, tag, template } from 'kit';
        mount([tag\`<b>\${1}</b>\`, list([2], template('<i>{.:round}</i>'))], 'app');`,
      '../node_modules/kit/package.json': '{ "name": "kit", "type": "module" }',
      '../node_modules/kit/index.js': `export * from 'quoin'; export { html as tag } from 'quoin';`,
    },
    '<b>1</b><i>2</i>',
  ],
  'made-specs': [
    {
      'main.tsx': `/** @jsxRuntime classic */ /** @jsx h */
        import { mount } from 'quoin';
        import spec from './spec.json';
        const h = (tag, { type }) => ({ tag, type });
        mount([h('in' + 'put', { type: 'date' }), <input type="range" />, spec], 'app');`,
      'spec.json': '{ "tag": "input", "type": "radio", "style": { "top": 0 } }',
    },
    '<input type="date"><input type="range"><input type="radio" style="top: 0px;">',
  ],
  selectors: [
    {
      'main.tsx': String.raw`import { mount, signal } from 'quoin';
        const [heard, id] = [signal(''), 7];
        const on = { ['click [data-id=' + id + ']']: () => (heard.value += 'x'), 'click #a\\.b': () => (heard.value += 'y') };
        mount({ tag: 'p', on, children: { tag: 'b', id: 'a.b', 'data-id': id, text: heard } }, 'app'); ${CLICK}`,
    },
    '<p><b id="a.b" data-id="7">xy</b></p>',
  ],
  namespaces: [
    {
      'main.tsx': `import { list, mount, template } from 'quoin';
        namespace A { const ROW = '<b>{.}</b>'; export const row = template(ROW); }
        namespace B { export const ROW = '<i>{.}</i>'; export const row = template(ROW); }
        const ROW = '<u>{.}</u>';
        mount([A.row, B.row, template(ROW)].map((row) => list([1], row)), 'app');`,
    },
    '<b>1</b><i>1</i><u>1</u>',
  ],
  'parameter-property': [
    {
      'main.tsx': `import { mount, template } from 'quoin';
        const source = '<b>{.}</b>';
        class View { row; constructor(private source: string) { this.row = template(source); } }
        mount([new View('<i>{.}</i>').row.render(1), template(source).render(2)], 'app');`,
    },
    '<i>1</i><b>2</b>',
  ],
  'import-cycle': [
    {
      'main.tsx': `import { html, mount, template } from 'quoin';
        import { early } from './other.ts';
        export function view(text) { return [html\`<b>\${text}</b>\`, template('<i>{.}</i>').render(text)]; }
        mount(early, 'app');`,
      'other.ts': `import { view } from './main.tsx'; export const early = view('a');`,
    },
    '<b>a</b><i>a</i>',
  ],
  'lazy-chunks': [
    {
      'main.tsx': `import { list, mount, template } from 'quoin';
        const row = template('<b>{.:stars} {.:usMoney}</b>');
        import('./formats.ts').then(() => import('./page.ts')).then(({ page }) => mount([list([2], row), page], 'app'));`,
      'formats.ts': `import { Format } from 'quoin'; Format.stars = (n) => '*'.repeat(n); Format.usMoney = (n) => n + ' USD';`,
      'page.ts': `import { html } from 'quoin'; export const page = html\`<i>\${3}</i>\`;`,
    },
    '<b>** 2 USD</b><i>3</i>',
  ],
  workers: [
    {
      'main.tsx': `const workers = [
          new Worker(new URL('./classic.js', import.meta.url)),
          new Worker(new URL('./module.ts', import.meta.url), { type: 'module' }),
        ];
        Promise.all(workers.map((worker) => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)))))
          .then((answers) => (document.querySelector('#app').innerHTML = answers.join('') + window.fromScript));`,
      'classic.js': `const template = 'an <input> to select'; postMessage(template.slice(0, 2));`,
      'module.ts': `import { template } from 'quoin'; postMessage(template('<b>{.:usMoney}</b>').apply(1));`,
      '../public/classic.js': `var template = 'html'; window.fromScript = template;`,
    },
    'an<b>$1.00</b>html',
  ],
};

const APPS = {
  ...Object.fromEntries(Object.entries(KINDS).map(([name, [files]]) => [name, files])),
  ...Object.fromEntries(runnableExamples.map(({ name, code }) => [name, { 'main.ts': code }])),
};

const pageOf = (main) => `<!doctype html><link rel="icon" href="data:,"><div id="app"></div>
  <script>results = []</script><script src="/classic.js"></script><script type="module" src="./${main}"></script>`;

let root;
let page;
const addresses = {};
const errors = [];

beforeAll(async () => {
  const files = Object.entries(APPS).flatMap(([name, own]) =>
    Object.entries({ ...own, 'index.html': pageOf(Object.keys(own)[0]) }).map(([file, text]) => [
      join(name, file),
      text,
    ]),
  );
  root = makeApp(Object.fromEntries(files));
  const listening = { host: '127.0.0.1', port: 0 };
  const configOf = (outDir, plugins) => ({
    root,
    configFile: false,
    logLevel: 'error',
    appType: 'mpa',
    plugins: plugins(),
    worker: { plugins },
    resolve: { alias: { '@ui': 'quoin' } },
    server: { ...listening, watch: null, fs: { allow: [root, repository] } },
    preview: listening,
    build: { outDir, rolldownOptions: { input: Object.keys(APPS).map((name) => join(root, name, 'index.html')) } },
  });
  const servers = { dev: await (await createServer(configOf('none', () => [quoin()]))).listen() };
  for (const [name, plugins] of Object.entries({ plain: () => [], built: () => [quoin()] })) {
    await build(configOf(`node_modules/.${name}`, plugins));
    servers[name] = await preview(configOf(`node_modules/.${name}`, plugins));
  }
  for (const [name, server] of Object.entries(servers)) [addresses[name]] = server.resolvedUrls.local;
  const browser = await launch('chromium', await findBrowser('chromium'));
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  return async () => {
    await Promise.all([browser, ...Object.values(servers)].map((each) => each.close()));
    rmSync(root, { recursive: true });
  };
});

afterEach(() => expect(errors.splice(0)).toEqual([]));

const shown = () => page.evaluate(() => document.querySelector('#app').innerHTML);

test.each(Object.keys(KINDS))('%s', async (name) => {
  for (const [way, address] of Object.entries(addresses)) {
    await page.goto(`${address}${name}/`);
    await expect.poll(shown, { timeout: 20_000, message: way }).toBe(KINDS[name][1]);
  }
});

test.each(runnableExamples)("the manual's $name is the same in the dev server", async ({ name, claims }) => {
  await page.goto(`${addresses.plain}${name}/`);
  const wanted = await shown();
  await page.goto(`${addresses.dev}${name}/`);
  const results = await page.evaluate(() => results);
  expect([await shown(), results.length]).toEqual([wanted, claims]);
  for (const [actual, claimed] of results) expect(actual).toEqual(claimed);
});
