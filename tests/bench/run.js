// Usage: npm run bench [-- rows table live hydration contests growth]. RUNS and ROUNDS set how often, and APPS picks apps by name.
import { cpus } from 'node:os';
import { browser, close, closePages } from './stage.js';
import { estimatorFor } from './statistics.js';

const PARTS = ['rows', 'table', 'live', 'hydration', 'contests', 'growth'];
const RUNS = Number(process.env.RUNS ?? 4);

try {
  if (RUNS < 3) console.warn('With fewer than 3 runs, the intervals are too narrow to be trusted.');
  console.log(`${await browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS) {
    if (!PARTS.includes(name)) throw new Error(`The benchmark has no part "${name}". It has ${PARTS.join(', ')}`);
    const part = await import(`./parts/${name}.js`);
    const rounds = Number(process.env.ROUNDS ?? part.ROUNDS);
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      runs.push(await part.measure(rounds));
      await closePages();
    }
    console.log(`\n## ${name}: ${RUNS} runs of ${rounds} rounds`);
    part.report(estimatorFor(runs));
  }
} finally {
  await close();
}
