// Random programs beside a plain reference. `npm run programs` plays any number of others.
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { buildPrograms, COMPILERS } from '../programs/build.js';
import { buildEditingPrograms } from '../programs/editing/build.js';
import { playEditing } from '../programs/editing/play.js';
import { isDevelopment, useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

let app;
const tab = useBrowser({ route: ({ pathname }) => (pathname === '/programs.js' ? app : undefined) });

const BATCH = 50;

describe.each(COMPILERS)('with the %s compiler', (compiler) => {
  test.each([0, 1, 2])('batch %i of random programs agrees with the reference', { timeout: 120_000 }, async (batch) => {
    const seeds = Array.from({ length: BATCH }, (_, index) => batch * BATCH + index);
    app = await buildPrograms(seeds, compiler, { development: isDevelopment, alias: inject('alias') });
    expect(/function _quoin_\d/.test(app)).toBe(compiler === 'plug-in');
    expect(await tab.page.evaluate(`import('/programs.js').then(({ run }) => run())`)).toEqual([]);
  });

  test('in random editing, no record gets the text of another, or loses its own', { timeout: 240_000 }, async () => {
    const seeds = Array.from({ length: 10 }, (_, index) => (compiler === 'plug-in' ? 10 : 0) + index);
    app = await buildEditingPrograms(seeds, compiler, { development: isDevelopment, alias: inject('alias') });
    expect(/function _quoin_\d/.test(app)).toBe(compiler === 'plug-in');
    expect(await playEditing(tab.page, '/programs.js', seeds)).toEqual([]);
  });
});

test('in random histories of saving, typing and dragging, nothing is lost', { timeout: 240_000 }, async () => {
  const seeds = Array.from({ length: 60 }, (_, seed) => seed);
  const path = fileURLToPath(new URL('../programs/saving/play.js', import.meta.url));
  app = await bundle(path, { development: isDevelopment, alias: inject('alias') });
  const play = `import('/programs.js').then(({ playHistories }) => playHistories([${seeds}]))`;
  expect(await tab.page.evaluate(play)).toEqual([]);
});
