// The nine keyed operations.
import quoin from 'quoin/vite';
import { sizeOf } from '../../sizes/measure.js';
import { ivi, solid, svelte } from '../plugins.js';
import { bytes, plain, printStandings, printTable, withInterval } from '../report.js';
import { asBefore, heapPerRow, inTurn, openApps, withBaseline } from '../stage.js';
import { geometricMean, sum } from '../statistics.js';

export const ROUNDS = 5;

const APPS = await withBaseline({
  'hand-written': ['apps/hand-written.js'],
  Quoin: ['apps/quoin.js'],
  'Quoin built': ['apps/quoin.js', quoin()],
  'Quoin renderer': ['apps/quoin-renderer.js'],
  'Quoin html': ['apps/quoin-html.js'],
  'Quoin html built': ['apps/quoin-html.js', quoin()],
  'Quoin specs': ['apps/quoin-specs.js'],
  Solid: ['apps/solid.jsx', solid()],
  ivi: ['apps/ivi.js', ivi()],
  Svelte: ['apps/svelte.js', svelte()],
  'lit-html': ['apps/lit-html.js'],
  Preact: ['apps/preact.js'],
});

let apps;
let operations;

export async function measure(count) {
  apps = await openApps('pages/rows.js', APPS);
  operations = await apps[0].page.evaluate(() => bench.names);
  const heaps = {};
  for (const { name, page } of apps) {
    await page.evaluate(() => bench.warmUp());
    heaps[`${name}/heap`] = await heapPerRow(page, 10_000);
  }
  const rounds = Array.from({ length: count }, () => ({ ...heaps }));
  for (const [index, round] of rounds.entries()) {
    for (const operation of operations) {
      for (const { name, page } of inTurn(apps, index)) {
        const times = await page.evaluate((each) => bench.measure(each), operation);
        for (const part in times) round[`${name}/${operation}/${part}`] = times[part];
      }
    }
  }
  return rounds;
}

export function report(estimate) {
  const [base, ...names] = apps.map(({ name }) => name);
  for (const [part, title] of Object.entries({ total: 'Script and layout', script: 'Script alone' })) {
    const ratio = (name, operation) => (read) => read(name, operation, part) / read(base, operation, part);
    const mean = (name) => (read) => geometricMean(operations.map((operation) => ratio(name, operation)(read)));
    const total = (name, read) => sum(operations.map((operation) => read(name, operation, part)));
    printTable(
      `${title}, ${base} = 1`,
      ['', ...operations, 'geometric mean', 'added up'],
      [
        [`${base} (ms)`, ...operations.map((each) => plain(estimate((read) => read(base, each, part)))), '', ''],
        ...names.map((name) => [
          name,
          ...operations.map((operation) => withInterval(estimate(ratio(name, operation)))),
          withInterval(estimate(mean(name))),
          withInterval(estimate((read) => total(name, read) / total(base, read))),
        ]),
      ],
    );
    const compared = names.filter((name) => names.includes(asBefore(name)));
    const changeOf = (figure, name) =>
      withInterval(estimate((read) => figure(name)(read) / figure(asBefore(name))(read)));
    if (compared.length) {
      printTable(
        `${title}, before = 1`,
        ['', ...operations, 'geometric mean'],
        compared.map((name) => [
          name,
          ...operations.map((operation) => changeOf((each) => ratio(each, operation), name)),
          changeOf(mean, name),
        ]),
      );
    }
    printStandings(
      `${title}, by the geometric mean`,
      Object.fromEntries(names.map((name) => [name, estimate(mean(name))])),
    );
  }
  printTable(
    'Bytes',
    ['', 'heap for a row', 'app, minified and brotli'],
    apps.map(({ name, code }) => [name, bytes(estimate((read) => read(name, 'heap'))), bytes({ value: sizeOf(code) })]),
  );
}
