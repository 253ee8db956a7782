import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { flagsOff } from './scripts/flags.js';

const signalsSource = fileURLToPath(new URL('node_modules/@preact/signals-core/src/index.ts', import.meta.url));

const opaqueSource = fileURLToPath(new URL('tests/support/opaque-signals.js', import.meta.url));

// The unit tests of each package run on its source.
const unit = {
  define: { DEV: 'true', ...flagsOff },
  test: { name: 'unit', globals: true, environment: 'happy-dom', include: ['packages/*/test/*.test.js'] },
};

/** Node loads the built library itself, where Vite would transform each of its modules first. */
const server = { deps: { external: [/\/dist\/(production|development|vite)/] } };

const node = {
  test: {
    server,
    isolate: false,
    name: 'node',
    globals: true,
    include: ['tests/node/*.test.js'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};

const simulated = (environment) => ({
  test: {
    name: environment,
    server,
    globals: true,
    environment,
    include: ['tests/simulated/*.test.js'],
    testTimeout: 60_000,
  },
});

const vite = {
  test: { name: 'vite', globals: true, include: ['tests/vite/*.test.js'], testTimeout: 120_000, hookTimeout: 600_000 },
};

const inBrowser = (browser, build) => ({
  test: {
    name: `${browser}-${build}`,
    globals: true,
    include: ['tests/browser/*.test.js', ...(browser === 'chromium' ? ['tests/devtools/*.test.js'] : [])],
    globalSetup: 'tests/support/set-up-browser.js',
    provide: { browser, build },
    server,
    // The tests run in the page, so the files of one worker can share its modules, and with them its browser.
    isolate: browser !== 'chromium',
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});

// The demo in the dev server, or built.
const demo = (build) => ({
  test: { ...inBrowser('chromium', build).test, name: `demo-${build}`, include: ['tests/demo/*.test.js'] },
});

// The low end of the peer range, under the tests that lean on signals.
const oldestSignals = {
  test: {
    ...inBrowser('chromium', 'development').test,
    name: 'oldest-signals',
    include: [
      'tests/browser/{boundary,control-*,cycles,editable-rows,forms,fragments,lists,resource,windowed}.test.js',
    ],
    provide: { browser: 'chromium', build: 'development', alias: { '@preact/signals-core': 'signals-core-oldest' } },
  },
};

// Its source has other names for its private fields than its build, as any release of it may.
const renamedSignals = {
  test: {
    ...oldestSignals.test,
    name: 'renamed-signals',
    include: ['tests/browser/{fragments,lists,mistakes,signal-options,whole-programs}.test.js'],
    provide: { ...oldestSignals.test.provide, alias: { '@preact/signals-core': signalsSource } },
  },
};

// If Quoin cannot find out what a computed has read, every row is live, and all must still be right.
const opaqueSignals = {
  test: {
    ...oldestSignals.test,
    name: 'opaque-signals',
    include: ['tests/browser/{fragments,lists,marks,whole-programs}.test.js'],
    provide: {
      ...oldestSignals.test.provide,
      alias: { '@preact/signals-core': opaqueSource, 'signals-core-source': signalsSource },
    },
  },
};

const withErrorCheck = (project) => ({
  ...project,
  test: { ...project.test, setupFiles: 'tests/support/unexpected-errors.js' },
});

export default {
  test: {
    // Many tests wait for frames, so Chromium's gain from a worker more than there are cores. The other browsers need the room.
    maxWorkers: availableParallelism() + (/firefox|webkit/.test(process.argv.join()) ? 0 : 1),
    projects: [
      unit,
      node,
      simulated('jsdom'),
      simulated('happy-dom'),
      vite,
      demo('development'),
      demo('production'),
      oldestSignals,
      renamedSignals,
      opaqueSignals,
      ...['chromium', 'firefox', 'webkit'].flatMap((browser) =>
        ['production', 'development'].map((build) => inBrowser(browser, build)),
      ),
    ].map(withErrorCheck),
  },
};
