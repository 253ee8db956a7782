import { availableParallelism } from 'node:os';

// The unit tests of each package run on its source.
const unit = {
  define: { DEV: 'true', WITHOUT_SELECTORS: 'false', WITHOUT_CONTROLS: 'false' },
  test: { name: 'unit', globals: true, environment: 'happy-dom', include: ['packages/*/test/*.test.js'] },
};

const node = {
  test: { name: 'node', globals: true, include: ['tests/node/*.test.js'], testTimeout: 120_000, hookTimeout: 120_000 },
};

const simulated = (environment) => ({
  test: { name: environment, globals: true, environment, include: ['tests/simulated/*.test.js'], testTimeout: 60_000 },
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
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});

// The demo brings its own build, so once is enough.
const demo = { test: { ...inBrowser('chromium', 'production').test, name: 'demo', include: ['tests/demo/*.test.js'] } };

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

export default {
  test: {
    // By default one core is left idle, though most of these tests spend their time waiting.
    maxWorkers: availableParallelism(),
    projects: [
      unit,
      node,
      simulated('jsdom'),
      simulated('happy-dom'),
      vite,
      demo,
      oldestSignals,
      ...['chromium', 'firefox', 'webkit'].flatMap((browser) =>
        ['production', 'development'].map((build) => inBrowser(browser, build)),
      ),
    ],
  },
};
