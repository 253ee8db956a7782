import { setTimeout as sleep } from 'node:timers/promises';
import { useBrowser } from '../support/browser.js';
import { plainPages } from '../support/plain-page.js';

const pages = plainPages();
let requested;

const tab = useBrowser({
  async route(url) {
    const name = /yass\.(?!global)([\w-]+)\.js$/.exec(url.pathname)?.[1];
    if (!name) return pages.route(url);
    requested.push(url.pathname);
    if (name === 'slow') await sleep(200);
    if (name === 'unparsed') return 'if (';
    if (name === 'throws') return 'null.x';
    return name === 'missing'
      ? undefined
      : `log.push('got ${name}'); yass.modules['${name}'].init = () => log.push('${name}');`;
  },
});
const { run } = tab;

/** Opens a page, and waits until no module is loading. */
async function open(body, script = '') {
  requested = [];
  await pages.open(
    tab,
    `<script>var log = [];</script><script src="/dist/yass.global.js"></script><script>${script}</script>${body}`,
  );
  await tab.page.waitForFunction(() => Object.values(yass.modules).every(({ status }) => status !== 1));
}

const uses = (...chains) => chains.map((chain) => `<p class="yass-module-${chain}"></p>`).join('');
const started = () => run(() => log.filter((entry) => !entry.startsWith('got')));
const statuses = () =>
  run(() => Object.fromEntries(Object.entries(yass.modules).map(([name, { status }]) => [name, status])));

tab.inPage('a selector gives null, the one element or an array, and is never stale', () => {
  expect(yass('#host p')).toBeNull();
  const first = append(host, { tag: 'p', cls: 'a b', text: 'x' });
  expect(yass('#host p')).toBe(first);
  const second = append(host, { tag: 'p', cls: 'ab' });
  expect([yass('#host p'), yass('p[class!=a]', host, true), yass('p:parent'), yass('p + p', 'host')]).toEqual([
    [first, second],
    second,
    first,
    second,
  ]);
  append(host, '<select><option>a<option selected>b</select>');
  expect(yass('option:selected').text).toBe('b');
  expect(query('p[class!=a]')).toHaveLength(2);
});

test('the global is yass, and _ too if that is free', async () => {
  await open('', '_.ready(() => log.push(document.readyState))');
  expect(await run(() => [_ === yass, log])).toEqual([true, ['interactive']]);
  await pages.open(tab, '<script>var _ = 1</script><script src="/dist/yass.global.js"></script>');
  expect(await run(() => [_, typeof yass])).toEqual([1, 'function']);
});

test('files arrive in any order, start in dependency order, and load once in a diamond', async () => {
  await open(uses('slow-b-d', 'slow-c-d'));
  const log = await run(() => log);
  expect(log.indexOf('got d')).toBeLessThan(log.indexOf('got slow'));
  expect(await started()).toEqual(['slow', 'b', 'c', 'd']);
  expect(requested.sort()).toEqual(['/yass.b.js', '/yass.c.js', '/yass.d.js', '/yass.slow.js']);
  expect(
    await run(({ d, slow } = yass.modules) => [
      d.status,
      d.notloaded,
      [...d.deps],
      { ...d.deps.yass },
      { ...slow.yass },
    ]),
  ).toEqual([2, 0, ['b', 'c'], { b: 1, c: 1 }, { b: 1, c: 1 }]);
});

test('a cycle and a missing file fail by name, and their dependants do not start', async () => {
  await open(uses('a-b', 'b-a-c', 'missing-d', 'e'));
  expect(await statuses()).toEqual({ a: -1, b: -1, c: 3, missing: -1, d: 3, e: 2 });
  await run(() => yass.load('missing'));
  expect([await started(), await run(() => yass.modules.d.notloaded)]).toEqual([['e'], 1]);
  expect(await run(() => takeErrors())).toEqual([
    expect.stringContaining('a > b > a'),
    expect.stringContaining('"missing" could not be loaded'),
  ]);
  expect(requested.filter((path) => path.includes('missing'))).toHaveLength(1);
});

test('load and init take chains, hyphenated names, URLs and a base', async () => {
  await open('', `_.base = '/lib'; _.load('my-widget#b', () => log.push('then'));`);
  expect([await started(), requested.sort()]).toEqual([
    ['my-widget', 'b', 'then'],
    ['/lib/yass.b.js', '/lib/yass.my-widget.js'],
  ]);
  await run(() => {
    yass.modules.far = {};
    return new Promise((resolve) => yass.init('/x-y/yass.far.js', resolve));
  });
  expect(await run(() => [log.at(-1), yass.modules['/x-y/yass.far.js'].status])).toEqual(['got far', 2]);
});

test('title code runs only once allowed, after init, and its errors show', async () => {
  const body = `<p class="yass-module-a" title="log.push('title')"></p><p class="yass-module-a" title="broken()"></p>`;
  await open(body);
  expect([await started(), await run(() => yass('p')[0].title)]).toEqual([['a'], "log.push('title')"]);
  await open(body, '_.allowTitleCode = true');
  expect([await started(), await run(() => yass('p')[0].title)]).toEqual([['a', 'title'], '']);
  expect(await run(() => takeErrors())).toEqual([expect.stringContaining('broken')]);
});

test('a module from another origin loads only once allowed', async () => {
  // The same test server, by its other name.
  const base = `_.base = '${tab.origin.replace('127.0.0.1', 'localhost')}/';`;
  await open(uses('a'), base);
  expect([await statuses(), requested, await run(() => takeErrors())]).toEqual([
    { a: -1 },
    [],
    [expect.stringContaining('allowRemoteModules')],
  ]);
  await open(uses('a'), `${base} _.allowRemoteModules = true`);
  expect(await started()).toEqual(['a']);
});

test.each(['unparsed', 'throws'])('a module that is %s as a file has failed, and its dependants wait', async (name) => {
  await open(uses(`${name}-b`, 'c'));
  expect([await statuses(), await started()]).toEqual([{ [name]: -1, b: 3, c: 2 }, ['c']]);
  expect(await run(() => takeErrors().at(-1))).toContain(`The module "${name}" failed as it was run`);
});

test('the classic script says that it has skipped the code of a title', async () => {
  await open('<p class="yass-module-a" title="log.push(1)"></p>', 'console.warn = (message) => log.push(message);');
  expect(await started()).toEqual(['a', expect.stringContaining('_.allowTitleCode')]);
});
