// Usage: npm run programs [-- [editing | saving] count [first seed]]. Plays random programs in Chromium.
import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { bundle } from '../support/bundle.js';
import { findBrowser } from '../support/find-browser.js';
import { launch } from '../support/launch.js';
import { serve } from '../support/serve.js';
import { buildPrograms, COMPILERS, codeOf } from './build.js';
import { buildEditingPrograms, editingCodeOf } from './editing/build.js';
import { playEditing } from './editing/play.js';

const MAX_LISTED = 10;

const RENDERING = {
  batch: 250,
  build: buildPrograms,
  codeOf,
  play: (page, path) => page.evaluate(`import('${path}').then(({ run }) => run())`),
};
const EDITING = { batch: 25, build: buildEditingPrograms, codeOf: editingCodeOf, play: playEditing };
const SAVING = {
  batch: 100,
  compilers: ['run-time'],
  build: () => bundle(fileURLToPath(new URL('saving/play.js', import.meta.url))),
  codeOf: () => '',
  play: (page, path, seeds) =>
    page.evaluate(`import('${path}').then(({ playHistories }) => playHistories([${seeds}]))`),
};
const KINDS = { editing: EDITING, saving: SAVING };
const kindName = process.argv[2] in KINDS ? process.argv[2] : '';
const kind = KINDS[kindName] ?? RENDERING;

const [count = 1000, firstSeed = randomInt(1e9)] = process.argv.slice(kindName ? 3 : 2).map(Number);
if (!(Number.isInteger(count) && count > 0 && Number.isInteger(firstSeed))) {
  throw new Error('Expected a count above 0 and a first seed, as in: npm run programs -- 1000 42');
}

const modules = new Map();
const server = await serve(({ pathname }) => modules.get(pathname) ?? '<!doctype html><body>');
const executable = await findBrowser('chromium');
const failedSeeds = new Set();
let started = 0;

function report({ seed, step, message }, compiler) {
  if (failedSeeds.has(seed) || failedSeeds.add(seed).size > MAX_LISTED) return;
  console.log(
    `\nSeed ${seed}, with the ${compiler} compiler, at ${step}:\n${message}\n${count === 1 ? kind.codeOf(seed) : ''}`,
  );
}

/** Each worker has a browser of its own, as only one page of a browser has the focus. */
async function work() {
  const browser = await launch('chromium', executable);
  try {
    const page = await browser.newPage();
    while (started < count) {
      const seeds = Array.from({ length: Math.min(kind.batch, count - started) }, () => firstSeed + started++);
      for (const compiler of kind.compilers ?? COMPILERS) {
        const path = `/${seeds[0]}-${compiler}.js`;
        modules.set(path, await kind.build(seeds, compiler));
        await page.goto(server.origin);
        for (const failure of await kind.play(page, path, seeds)) report(failure, compiler);
        modules.delete(path);
      }
    }
  } finally {
    await browser.close();
  }
}

console.log(`Playing ${count} programs, from seed ${firstSeed}`);
try {
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), Math.ceil(count / kind.batch)) }, work));
} finally {
  server.close();
}
console.log(`${count - failedSeeds.size} passed, ${failedSeeds.size} failed`);
if (failedSeeds.size) {
  console.log(`To see the code of one: npm run programs -- ${kindName} 1 ${[...failedSeeds][0]}`);
  process.exitCode = 1;
}
