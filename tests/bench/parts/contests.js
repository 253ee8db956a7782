// Strings, selectors, sorting and events.
import { readdirSync, readFileSync } from 'node:fs';
import { marked } from 'marked';
import quoin from 'quoin/vite';
import { printTable, withInterval } from '../report.js';
import { open, publish } from '../stage.js';
import { geometricMean } from '../statistics.js';

export const ROUNDS = 7;

const plugin = quoin();

/** A real page for the selectors: the whole manual, a section for each file. */
function manual() {
  const folder = new URL('../../../docs/', import.meta.url);
  const sectionOf = (name) =>
    `<section id="${name.slice(0, -3)}">${marked(readFileSync(new URL(name, folder), 'utf8'))}</section>`;
  return readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map(sectionOf)
    .join('');
}

/** For each contest, the names of its cases and of its entrants, the baseline first. */
let contests;

export async function measure(count) {
  const plain = await publish('pages/strings.js');
  const built = await publish('pages/strings.js', plugin);
  const page = await open(
    `import { prepare } from '${(await publish('pages/contests.js')).address}';
    import { render as plain } from '${plain.address}'; import { render as built } from '${built.address}';
    window.prepare = (markup) => (window.bench = prepare(markup, plain, built)).contests;`,
  );
  contests = await page.evaluate((markup) => prepare(markup), manual());
  const rounds = [];
  for (let turn = 0; turn < count + 2; turn++) rounds.push(await page.evaluate((each) => bench.round(each), turn));
  // Two rounds warm the code up.
  return rounds.slice(2);
}

export function report(estimate) {
  for (const { title, cases, entrants } of contests) {
    const [base, ...names] = entrants;
    const row = (label, some) => [
      label,
      ...names.map((name) =>
        withInterval(
          estimate((read) => geometricMean(some.map((each) => read(title, each, name) / read(title, each, base)))),
        ),
      ),
    ];
    const rows = cases.map((each) => row(each, [each]));
    printTable(`${title}, ${base} = 1`, ['', ...names], cases[1] ? [...rows, row('geometric mean', cases)] : rows);
  }
}
