// The browser, and the server of its pages.
import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle } from '../support/bundle.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { serve } from '../support/serve.js';

const files = new Map();
const published = [];
const server = await serve(({ pathname }, response) => {
  // Isolation gives performance.now() its finest steps.
  response.setHeader('cross-origin-opener-policy', 'same-origin');
  response.setHeader('cross-origin-embedder-policy', 'require-corp');
  return files.get(pathname);
});
export const browser = await launch('chromium', await findBrowser('chromium'));

/** Serves a module, bundled for production, and gives its address and its code. */
export async function publish(file, plugin) {
  const known = published.find((each) => each.file === file && each.plugin === plugin);
  if (known) return known;
  const address = `/module${published.length}.js`;
  const code = await bundle(fileURLToPath(new URL(file, import.meta.url)), {
    minify: true,
    plugins: plugin ? [plugin] : [],
  });
  files.set(address, code);
  published.push({ file, plugin, address, code });
  return published.at(-1);
}

/** Each page has a context, and so a process and a heap, of its own. */
export async function open(script, markup = '') {
  const path = `/page${files.size}`;
  files.set(
    path,
    `<!doctype html><style>.danger{background:pink}.icon::before{content:"x"}</style><div id="host">${markup}</div><script type="module">${script}</script>`,
  );
  const page = await (await browser.createBrowserContext()).newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(server.origin + path);
  return page;
}

export const asBefore = (name) => `${name}, before`;

/** `BASELINE` is the folder of another checkout, installed and built. Its Quoin apps then run beside those of this one. */
export async function withBaseline(apps) {
  const { BASELINE } = process.env;
  if (!BASELINE) return apps;
  const urlOf = (path) => pathToFileURL(`${BASELINE}/${path}`);
  const { default: earlierPlugIn } = await import(urlOf('dist/vite.js'));
  const earlier = Object.entries(apps)
    .filter(([name, [file]]) => name.startsWith('Quoin') && existsSync(urlOf(`tests/bench/${file}`)))
    .map(([name, [file, plugIn]]) => [asBefore(name), [urlOf(`tests/bench/${file}`).href, plugIn && earlierPlugIn()]]);
  return { ...apps, ...Object.fromEntries(earlier) };
}

/** A page for each app, in which `bench` drives it. The first is the baseline, and `APPS` picks among the others. */
export async function openApps(driver, apps) {
  const { address: driverAddress } = await publish(driver);
  const opened = [];
  for (const [name, [file, plugin]] of Object.entries(apps)) {
    if (opened.length && process.env.APPS?.split(',').includes(name.replace(/, before$/, '')) === false) continue;
    const { address, code } = await publish(file, plugin);
    const page = await open(
      `import { drive } from '${driverAddress}'; import { start } from '${address}'; window.bench = drive(start(host), host);`,
    );
    opened.push({ name, page, code });
  }
  return opened;
}

/** The entrants in the order of one round. Each round starts with another. */
export const inTurn = (entrants, round) => entrants.map((_, index) => entrants.at((index + round) % entrants.length));

/** Bytes of JS heap, after a forced collection. */
export async function usedHeap(page) {
  const devtools = await page.createCDPSession();
  for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize;
}

/** Bytes of JS heap for each of `count` rows. */
export async function heapPerRow(page, count) {
  const usedAt = async (rows) => {
    await page.evaluate((wanted) => bench.hold(wanted), rows);
    return usedHeap(page);
  };
  const empty = await usedAt(0);
  const full = await usedAt(count);
  await page.evaluate(() => bench.hold(0));
  return (full - empty) / count;
}

export async function closePages() {
  for (const context of browser.browserContexts().slice(1)) await context.close();
}

export async function close() {
  await browser.close();
  server.close();
}
