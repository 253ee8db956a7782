const inBrowser = (browser, build) => ({
  test: {
    name: `${browser}-${build}`,
    globals: true,
    include: ['browser/*.test.js', ...(browser === 'chromium' ? ['devtools/*.test.js'] : [])]
      // The demo brings its own build, so once is enough.
      .concat(browser === 'chromium' && build === 'production' ? ['demo/*.test.js'] : []),
    globalSetup: 'support/set-up-browser.js',
    provide: { browser, build },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});

export default {
  test: {
    projects: [
      {
        test: { name: 'node', globals: true, include: ['node/*.test.js'], testTimeout: 120_000, hookTimeout: 120_000 },
      },
      ...['chromium', 'firefox'].flatMap((browser) =>
        ['production', 'development'].map((build) => inBrowser(browser, build)),
      ),
    ],
  },
};
