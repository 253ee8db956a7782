// Hydration of 1,000 rows. A page does it once, with cold code, so each round has a new page. It is then done again, warm.
import { fileURLToPath } from 'node:url';
import quoin from 'quoin/vite';
import { bundle } from '../../support/bundle.js';
import { makeRows } from '../pages/rows.js';
import { solid } from '../plugins.js';
import { printStandings, printTable, withInterval } from '../report.js';
import { closePages, inTurn, open, publish } from '../stage.js';

export const ROUNDS = 4;

const data = makeRows(1000);

async function markupOf(file, options) {
  const code = await bundle(fileURLToPath(new URL(`../${file}`, import.meta.url)), options);
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).render(data);
}

const ours = await markupOf('hydrated/quoin.js');
const solids = await markupOf('hydrated/solid.jsx', {
  plugins: [solid({ generate: 'ssr', hydratable: true })],
  resolve: { conditions: ['node'] },
});

/** Preact's markup has no markers either, and is the same as Quoin's. */
const APPS = {
  Solid: [solids, 'hydrated/solid.jsx', solid({ hydratable: true })],
  Quoin: [ours, 'hydrated/quoin.js'],
  'Quoin built': [ours, 'hydrated/quoin.js', quoin()],
  'Quoin lean': [ours, 'hydrated/quoin.js', quoin({ exclude: ['selectors', 'controls', 'strings'] })],
  Preact: [ours, 'hydrated/preact.js'],
};

/** Runs in the page. */
async function timesIn(rows) {
  const markup = host.innerHTML;
  const settle = (wait) => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, wait)));
  const times = [];
  // The browser is still busy with the new page.
  await settle(300);
  for (let turn = 0; turn < 6; turn++) {
    const target = turn ? Object.assign(document.createElement('div'), { innerHTML: markup, hidden: true }) : host;
    if (turn) document.body.replaceChildren(target);
    // Only a few are touched, as a node that a script has seen is quicker to get again.
    const nodes = [target.querySelector('tr'), target.querySelector('tr:last-child .icon')];
    await settle(20);
    const before = performance.now();
    start(rows, target);
    times.push(performance.now() - before);
    if (!nodes.every((node) => node.isConnected)) throw new Error('It did not keep the nodes');
  }
  // Only now, as Solid hydrates no more after an event.
  const row = document.querySelectorAll('tr')[500];
  row.querySelector('.label').click();
  await settle(0);
  if (row.className !== 'danger') throw new Error('It did not come alive');
  return { cold: times[0], warm: (times[3] + times[4] + times[5]) / 3 };
}

export async function measure(count) {
  const rounds = Array.from({ length: count }, () => ({}));
  for (const [index, round] of rounds.entries()) {
    for (const [name, [markup, file, plugin]] of inTurn(Object.entries(APPS), index)) {
      const { address } = await publish(file, plugin);
      const page = await open(`import { start } from '${address}'; window.start = start;`, markup);
      const times = await page.evaluate(timesIn, data);
      for (const part in times) round[`${name}/${part}`] = times[part];
      await closePages();
    }
  }
  return rounds;
}

export function report(estimate) {
  const names = Object.keys(APPS);
  for (const part of ['cold', 'warm']) {
    const times = Object.fromEntries(names.map((name) => [name, estimate((read) => read(name, part))]));
    const ratioOf = (name) => estimate((read) => read(name, part) / read('Solid', part));
    printTable(
      `Hydration, ${part}`,
      ['', 'ms', 'Solid = 1'],
      names.map((name) => [name, withInterval(times[name]), withInterval(ratioOf(name))]),
    );
    printStandings(`Hydration, ${part}`, times);
  }
}
