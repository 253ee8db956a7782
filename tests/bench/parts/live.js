// One change in a sorted, filtered, windowed table.
import { solid } from '../plugins.js';
import { bytes, plain, printTable, withInterval } from '../report.js';
import { inTurn, openApps, usedHeap, withBaseline } from '../stage.js';

export const ROUNDS = 1;

const COUNT = 100_000;
const MILLION = 1_000_000;
const COLLECTION = 'Quoin collection';
const PEER = 'TanStack DB';

const APPS = await withBaseline({
  [COLLECTION]: ['live/quoin-collection.js'],
  'Quoin array': ['live/quoin-array.js'],
  [PEER]: ['live/tanstack-db.js'],
  'TanStack DB indexed': ['live/tanstack-db-indexed.js'],
  'Solid with TanStack Table and Virtual': ['live/solid.jsx', solid()],
});

let names;
let operations;
/** It takes minutes, and hardly varies, so only the first run measures it. */
let heap;

/** Bytes for each row, beyond those of the rows themselves. */
async function measureHeap(page) {
  const after = (call, ...values) => page.evaluate(call, ...values).then(() => usedHeap(page));
  const data = await after((count) => bench.hold(count, false), COUNT);
  const loaded = await after((count) => bench.hold(count, true), COUNT);
  const churned = await after((count) => bench.churn(count), MILLION);
  return { 'heap/loaded': (loaded - data) / COUNT, 'heap/churned': (churned - data) / COUNT };
}

export async function measure(count) {
  const apps = await openApps('pages/live.js', APPS);
  names = apps.map(({ name }) => name);
  const rounds = Array.from({ length: count }, () => ({}));
  async function run(page, name, rows, round = {}) {
    // A page in the background gets no frames.
    await page.bringToFront();
    const times = await page.evaluate((each) => bench.measure(each), rows);
    operations = Object.keys(times);
    for (const operation of operations) round[`${name}/${operation}`] = times[operation];
  }
  for (const { name, page } of apps) if (name === COLLECTION || name === PEER) await run(page, name, COUNT);
  for (const [index, round] of rounds.entries())
    for (const { name, page } of inTurn(apps, index)) await run(page, name, COUNT, round);
  const once = {};
  await run(apps[0].page, 'million', MILLION, once);
  Object.assign(once, (heap ??= await measureHeap(apps[0].page)));
  return rounds.map((round) => ({ ...round, ...once }));
}

export function report(estimate) {
  const cells = (figure, print) => operations.map((operation) => print(estimate((read) => figure(read, operation))));
  const inMilliseconds = (name) => cells((read, each) => read(name, each), plain);
  printTable(
    'Script for 100,000 rows, in ms',
    ['', ...operations],
    [
      ...names.map((name) => [name, ...inMilliseconds(name)]),
      [`${COLLECTION}, a million rows`, ...inMilliseconds('million')],
    ],
  );
  const pairs = [
    [COLLECTION, PEER],
    [COLLECTION, 'Quoin array, before'],
    ['Quoin array', 'Quoin array, before'],
  ].filter((pair) => pair.every((name) => names.includes(name)));
  printTable(
    'Ratios',
    ['', ...operations],
    pairs.map(([a, b]) => [`${a} / ${b}`, ...cells((read, each) => read(a, each) / read(b, each), withInterval)]),
  );
  printTable(
    'Heap that a collection and its subset add to a row, in bytes',
    ['loaded', 'after a million changes'],
    [['loaded', 'churned'].map((when) => bytes(estimate((read) => read('heap', when))))],
  );
}
