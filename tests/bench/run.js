// Usage: npm run bench [-- rows contests growth]. RUNS and ROUNDS set how often, and APPS picks apps by name.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { transformAsync } from '@babel/core';
import { ivi } from '@ivi/vite-plugin';
import solid from 'babel-preset-solid';
import quoin from 'quoin/vite';
import { sizeOf } from '../sizes/measure.js';
import { bundle } from '../support/bundle.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { serve } from '../support/serve.js';
import { geometricMean, printMedians, quartile, sum } from './report.js';

const ROUNDS = Number(process.env.ROUNDS ?? 9);
const RUNS = Number(process.env.RUNS ?? 3);
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const solidPlugin = {
  name: 'solid',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.jsx') ? transformAsync(code, { presets: [solid] }).then((result) => result.code) : null,
};

// The first is the baseline.
const APPS = Object.entries({
  'hand-written': ['hand-written.js'],
  Quoin: ['quoin.js'],
  'Quoin built': ['quoin.js', quoin()],
  'Quoin renderer': ['quoin-renderer.js'],
  'Quoin html': ['quoin-html.js'],
  'Quoin specs': ['quoin-specs.js'],
  Solid: ['solid.jsx', solidPlugin],
  ivi: ['ivi.js', ivi()],
  'lit-html': ['lit-html.js'],
  Preact: ['preact.js'],
}).filter(([name]) => process.env.APPS?.split(',').includes(name) ?? true);

const files = new Map();
const server = await serve(({ pathname }, response) => {
  // Isolation gives performance.now() its finest steps.
  response.setHeader('cross-origin-opener-policy', 'same-origin');
  response.setHeader('cross-origin-embedder-policy', 'require-corp');
  return files.get(pathname);
});
const browser = await launch('chromium', await findBrowser('chromium'));

/** The tables of each run. */
const runs = [];
const addTable = (title, head, rows) => runs.at(-1).push({ title, head, rows });

/** Serves a module, bundled for production, and gives its address. */
async function publish(name, plugins = []) {
  const address = `/${name}${plugins.length}.js`;
  if (!files.has(address)) files.set(address, await bundle(pathOf(name), { minify: true, plugins }));
  return address;
}

/** Each page has a context, and so a process and a heap, of its own. */
async function open(script) {
  const path = `/page${files.size}`;
  files.set(
    path,
    `<!doctype html><style>.danger{background:pink}.icon::before{content:"x"}</style><div id="host"></div><script type="module">${script}</script>`,
  );
  const page = await (await browser.createBrowserContext()).newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(server.origin + path);
  return page;
}

async function heapPerRow(page) {
  const devtools = await page.createCDPSession();
  const usedAt = async (count) => {
    await page.evaluate((rows) => bench.hold(rows), count);
    for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  };
  const empty = await usedAt(0);
  const full = await usedAt(10_000);
  await usedAt(0);
  return Math.round((full - empty) / 10_000);
}

async function rows() {
  const driver = await publish('pages/rows.js');
  const apps = [];
  for (const [name, [file, ...plugins]] of APPS) {
    const app = await publish(`apps/${file}`, plugins);
    const page = await open(
      `import { drive } from '${driver}'; import { start } from '${app}'; window.bench = drive(start(host), host);`,
    );
    apps.push({ name, page, size: sizeOf(files.get(app)), times: {} });
  }
  const operations = await apps[0].page.evaluate(() => bench.names);
  // Two rounds warm the code up.
  for (let round = -2; round < ROUNDS; round++) {
    for (const operation of operations) {
      for (const index of apps.keys()) {
        const { page, times } = apps[(index + round + 2) % apps.length];
        const time = await page.evaluate((name) => bench.measure(name), operation);
        if (round >= 0) times[operation] = [...(times[operation] ?? []), time];
      }
    }
  }
  const names = apps.map(({ name }) => name);
  for (const [part, title] of Object.entries({ total: 'Script and layout', script: 'Script alone' })) {
    const table = operations.map((operation) =>
      apps.map(({ times }) => quartile(times[operation].map((time) => time[part]))),
    );
    const means = apps.map((_, column) => geometricMean(table.map((row) => row[column] / row[0])));
    const totals = apps.map((_, column) => sum(table.map((row) => row[column])));
    addTable(
      `${title}, ${names[0]} = 1`,
      ['', `${names[0]} (ms)`, ...names.slice(1)],
      [
        ...table.map(([base, ...others], index) => [operations[index], base, ...others.map((time) => time / base)]),
        ['geometric mean', '', ...means.slice(1)],
        ['all nine, added up', totals[0], ...totals.slice(1).map((total) => total / totals[0])],
      ],
    );
  }
  const heaps = [];
  for (const { page } of apps) heaps.push(await heapPerRow(page));
  addTable(
    'Bytes',
    ['', ...names],
    [
      ['heap for a row', ...heaps],
      ['app, minified and brotli', ...apps.map(({ size }) => size)],
    ],
  );
}

async function contests() {
  const page = await open(`import '${await publish('pages/contests.js')}';`);
  for (const contest of await page.evaluate(() => contestNames)) {
    const rounds = [];
    for (let round = 0; round < ROUNDS + 2; round++)
      rounds.push(await page.evaluate((...values) => globalThis.round(...values), contest, round));
    const [base, ...others] = Object.keys(rounds[0][0]);
    const timeOf = (name, index) => quartile(rounds.slice(2).map((cases) => cases[index][name]));
    const ratioOf = (name) => geometricMean(rounds[0].map((_, index) => timeOf(name, index) / timeOf(base, index)));
    addTable(`${contest}, ${base} = 1`, others, [others.map(ratioOf)]);
  }
}

async function growth() {
  const page = await open(`import '${await publish('pages/growth.js')}';`);
  for (const [name, counts] of Object.entries({ growth: [10_000, 100_000], windowing: [10_000, 1_000_000] })) {
    const results = counts.map(() => []);
    for (let round = 0; round < Math.min(ROUNDS, 7); round++) {
      for (const [index, count] of counts.entries())
        results[index].push(await page.evaluate((call, rows) => globalThis[call](rows), name, count));
    }
    const table = Object.keys(results[0][0]).map((part) => {
      const [few, many] = results.map((each) => quartile(each.map((run) => run[part])));
      return [part, few, many, many / few];
    });
    addTable(name, ['', ...counts.map((count) => `${count.toLocaleString('en-US')} rows (ms)`), 'ratio'], table);
  }
}

try {
  console.log(
    `${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}, median of ${RUNS} runs of ${ROUNDS} rounds`,
  );
  const parts = { rows, contests, growth };
  for (let run = 0; run < RUNS; run++) {
    runs.push([]);
    for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
      await parts[name]();
      for (const context of browser.browserContexts().slice(1)) await context.close();
    }
  }
  printMedians(runs);
} finally {
  await browser.close();
  server.close();
}
