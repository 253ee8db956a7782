// How Quoin's own times grow with the number of rows.
import { plain, printTable, withInterval } from '../report.js';
import { open, publish } from '../stage.js';

export const ROUNDS = 2;

const COUNTS = {
  growth: [10_000, 100_000],
  windowing: [10_000, 1_000_000],
  selecting: [10, 100_000, 1_000_000],
  paging: [100, 10_000],
};
const operations = {};

export async function measure(count) {
  const page = await open(`import '${(await publish('pages/growth.js')).address}';`);
  const run = (name, rows) => page.evaluate((call, each) => globalThis[call](each), name, rows);
  const rounds = Array.from({ length: count }, () => ({}));
  for (const [name, counts] of Object.entries(COUNTS)) {
    // It warms the code up too.
    operations[name] = Object.keys(await run(name, counts[0]));
    for (const round of rounds) {
      for (const rows of counts) {
        const times = await run(name, rows);
        for (const operation in times) round[`${name}/${rows}/${operation}`] = times[operation];
      }
    }
  }
  return rounds;
}

export function report(estimate) {
  for (const [name, counts] of Object.entries(COUNTS)) {
    const [few, many] = [counts[0], counts.at(-1)];
    printTable(
      name,
      ['', ...counts.map((rows) => `${rows.toLocaleString('en-US')} rows (ms)`), 'ratio'],
      operations[name].map((operation) => [
        operation,
        ...counts.map((rows) => plain(estimate((read) => read(name, rows, operation)))),
        withInterval(estimate((read) => read(name, many, operation) / read(name, few, operation))),
      ]),
    );
  }
}
