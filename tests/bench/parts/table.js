// What a real table does and the nine operations leave out, and how that grows with the rows.
import quoin from 'quoin/vite';
import { solid, svelte } from '../plugins.js';
import { bytes, plain, printTable, withInterval } from '../report.js';
import { heapPerRow, inTurn, openApps, withBaseline } from '../stage.js';

export const ROUNDS = 2;

const FEW = 10_000;
const MANY = 100_000;

const APPS = await withBaseline({
  'hand-written': ['tables/hand-written.js'],
  Quoin: ['tables/quoin.js'],
  'Quoin built': ['tables/quoin.js', quoin()],
  'Quoin collection': ['tables/quoin-collection.js'],
  Solid: ['tables/solid.jsx', solid()],
  Svelte: ['tables/svelte.js', svelte()],
});

/** Those that are also run with many rows. */
const GROWN = ['hand-written', 'Quoin'];

let apps;
let operations;

const countsOf = (name) => (GROWN.includes(name) ? [FEW, MANY] : [FEW]);

export async function measure(count) {
  apps = await openApps('pages/table.js', APPS);
  const heaps = {};
  for (const { name, page } of apps) {
    for (let turn = 0; turn < 5; turn++) operations = Object.keys(await page.evaluate(() => bench.measure(1000)));
    for (const rows of countsOf(name)) heaps[`${name}/${rows}/heap`] = await heapPerRow(page, rows);
  }
  const rounds = Array.from({ length: count }, () => ({ ...heaps }));
  for (const [index, round] of rounds.entries()) {
    for (const rows of [FEW, MANY]) {
      for (const { name, page } of inTurn(apps, index)) {
        if (!countsOf(name).includes(rows)) continue;
        const times = await page.evaluate((each) => bench.measure(each), rows);
        for (const operation in times) round[`${name}/${rows}/${operation}`] = times[operation];
      }
    }
  }
  return rounds;
}

export function report(estimate) {
  const names = apps.map(({ name }) => name);
  const [base] = names;
  const heap = (name, rows) => bytes(estimate((read) => read(name, rows, 'heap')));
  const cells = (figure, print) => operations.map((operation) => print(estimate((read) => figure(read, operation))));
  printTable(
    `Script for 10,000 rows, ${base} = 1`,
    ['', ...operations, 'heap for a row'],
    names.map((name) =>
      name === base
        ? [`${base} (ms)`, ...cells((read, each) => read(base, FEW, each), plain), heap(base, FEW)]
        : [
            name,
            ...cells((read, each) => read(name, FEW, each) / read(base, FEW, each), withInterval),
            heap(name, FEW),
          ],
    ),
  );
  printTable(
    'Script for 100,000 rows, the same app with 10,000 = 1',
    ['', ...operations, 'heap for a row'],
    names
      .filter((name) => GROWN.includes(name))
      .map((name) => [
        name,
        ...cells((read, each) => read(name, MANY, each) / read(name, FEW, each), withInterval),
        heap(name, MANY),
      ]),
  );
}
