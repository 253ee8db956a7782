// The manual's app, on its own server.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { makeApp } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { examplesIn, root as repository } from '../support/manual.js';

const tab = useBrowser();

const TITLES = ['Tea', '</script><script>window.ran = true</script>', '<!-- <script>', "$& $' \\u003c \u2028 \r\n 😀"];

const files = {
  ...Object.fromEntries(
    examplesIn('js')
      .filter(({ name }) => name.startsWith('server'))
      .map(({ code }) => [/^\/\/ (\S+)/.exec(code)[1], code]),
  ),
  'package.json': '{ "type": "module" }',
  'index.html': '<!doctype html><meta charset="utf-8"><body><!--app--><script type="module" src="/client.js"></script>',
  'vite.config.js': `import quoin from 'quoin/vite';
    export default { plugins: [quoin()], logLevel: 'error', server: { fs: { allow: ['.', ${JSON.stringify(repository)}] } } };`,
  'data.js': `export async function loadTodos({ searchParams }) {
    await new Promise((resolve) => setTimeout(resolve, Number(searchParams.get('wait'))));
    return ${JSON.stringify(TITLES)}.map((title, id) => ({ id, title: id ? title : searchParams.get('first') ?? title, done: false }));
  }`,
};

describe.each(['development', 'production'])('in %s', (mode) => {
  let origin;

  beforeAll(async () => {
    const cwd = makeApp(files);
    const vite = join(repository, 'node_modules/vite');
    symlinkSync(vite, join(cwd, 'node_modules/vite'), 'junction');
    const options = { cwd, env: { ...process.env, NODE_ENV: mode, PORT: '0' } };
    const build = (...words) =>
      promisify(execFile)(process.execPath, [join(vite, 'bin/vite.js'), 'build', ...words], options);
    if (mode === 'production') {
      await build();
      await build('--ssr', 'app.js', '--outDir', 'dist/server');
    }
    const server = spawn(process.execPath, ['server.js'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
    const exit = once(server, 'exit');
    origin = `${await Promise.race([once(server.stdout, 'data'), exit])}`.trim();
    expect(origin).toMatch(/^http:/);
    return async () => {
      server.kill();
      await exit;
      rmSync(cwd, { recursive: true });
    };
  });

  test('the page comes alive, and any string comes back whole and runs nothing', async () => {
    await tab.page.goto(origin);
    await tab.page.click('li input');
    await tab.page.waitForFunction(() => document.querySelector('output').textContent === '3 left');
    const shown = await tab.run(() => [
      JSON.parse(document.getElementById('data').textContent).todos.map(({ title }) => title),
      [...document.querySelectorAll('li')].map((li) => li.textContent.slice(1)),
      'ran' in window,
    ]);
    expect(shown).toEqual([TITLES, TITLES, false]);
  });

  test('what is typed and ticked while the script is held back reaches the data, with no mutation but that', async () => {
    await tab.page.goto(origin);
    // The same page again, in a frame that has not been given its scripts yet.
    await tab.run(async () => {
      const markup = (await (await fetch('/')).text()).replaceAll('<script type="module"', '<script type="held"');
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: markup });
      await new Promise((onload) => document.body.replaceChildren(Object.assign(frame, { onload })));
      globalThis.inFrame = (selector) => [...frame.contentDocument.querySelectorAll(selector)];
    });
    for (const index of [0, 2]) {
      await tab.run((at) => inFrame('li input')[at].focus(), index);
      await tab.press('Space');
    }
    await tab.run(() => inFrame('input')[0].focus());
    await tab.page.keyboard.type('scr');
    await tab.press('ArrowLeft');
    const after = await tab.run(async () => {
      const [page] = inFrame('html').map((el) => el.ownerDocument);
      const seen = [];
      page.defaultView.console.warn = (message) => seen.push(message);
      const observer = new MutationObserver((records) =>
        seen.push(...records.map(({ target }) => target.parentNode.localName)),
      );
      observer.observe(page.getElementById('app'), {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      const { src } = inFrame('script[type=held]').at(-1);
      await new Promise((onload) =>
        page.head.append(Object.assign(page.createElement('script'), { type: 'module', src, onload })),
      );
      const { value, selectionStart } = page.activeElement;
      const ticks = inFrame('li input').map(({ checked }) => checked);
      return { seen: [...new Set(seen)], value, selectionStart, ticks, left: inFrame('output')[0].textContent };
    });
    expect(after).toEqual({
      seen: ['output'],
      value: 'scr',
      selectionStart: 2,
      ticks: [true, false, true, false],
      left: '1 left',
    });
  });

  test('requests that overlap each get their own data', async () => {
    const pages = await Promise.all(
      ['first=slow&wait=200', 'first=quick'].map(async (query) => (await fetch(`${origin}/?${query}`)).text()),
    );
    expect(pages.map((text) => text.match(/slow|quick/g))).toEqual([
      ['slow', 'slow'],
      ['quick', 'quick'],
    ]);
  });
});
