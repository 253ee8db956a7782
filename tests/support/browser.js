import { inject } from 'vitest';
import { launch } from './launch.js';
import { serve } from './serve.js';

const PAGE =
  '<!doctype html><meta charset="utf-8"><title>Test</title><div id="host"></div><script type="module" src="/kit.js"></script>';

/** The tests that cannot run in WebKit, with the reasons. */
const NOT_IN_WEBKIT = {
  'an element with `is` upgrades': 'WebKit has no customised built-in elements',
};

export const isDevelopment = inject('build') === 'development';

/** A worker keeps its Chromium from one file to the next, since a launch takes as long as ten tests. Chromium ends with the worker. */
let sharedChromium;

async function openBrowser(options) {
  if (options || inject('browser') !== 'chromium') return launch(inject('browser'), inject('executablePath'), options);
  // No test listens to the network's events, which slow each load of a page.
  sharedChromium ??= launch('chromium', inject('executablePath'), { networkEnabled: false });
  return (await sharedChromium).createBrowserContext();
}

/**
 * Gives each test of the calling file a fresh page, in which `host` is an empty element and page-kit.js has run.
 * `route` serves any other path, and `headers` go with the page. With `launchOptions`, the file has a browser of its own.
 */
export function useBrowser({ route, headers = {}, launchOptions } = {}) {
  let browser;
  let server;
  const tab = {
    page: undefined,
    onLeave: (dialog) => dialog.accept(),
    get origin() {
      return server.origin;
    },
    /** Runs a function in the page. It cannot see the variables around it; pass them. */
    run: (action, ...values) => tab.page.evaluate(action, ...values),
    /** A test that runs wholly in the page. */
    inPage: (name, body, ...values) => test(name, () => tab.run(body, ...values)),
    /** A point of an element in the viewport, by fractions of its box. */
    pointOf: (selector, across = 0.5, down = 0.5) =>
      tab.run(
        (...[target, x, y]) => {
          const { left, top, width, height } = document.querySelector(target).getBoundingClientRect();
          return [Math.round(left + width * x), Math.round(top + height * y)];
        },
        selector,
        across,
        down,
      ),
    async press(...keys) {
      for (const key of keys) await tab.page.keyboard.press(key === 'Space' ? ' ' : key);
    },
    /** Presses at one point and moves through the others. Each is a selector or `[x, y]`. It does not let go. */
    async hold(...stops) {
      for (const [index, stop] of stops.entries()) {
        const [x, y] = typeof stop === 'string' ? await tab.pointOf(stop) : stop;
        await tab.page.mouse.move(x, y, { steps: index ? 4 : 1 });
        if (!index) await tab.page.mouse.down();
      }
    },
    async drag(...stops) {
      await tab.hold(...stops);
      await tab.page.mouse.up();
    },
  };

  /** A test may end with unsaved changes, which ask before the page is left. WebKit's driver answers that itself. */
  async function newPage() {
    const page = await browser.newPage();
    page.on?.('dialog', (dialog) => dialog.type() === 'beforeunload' && tab.onLeave(dialog));
    return page;
  }

  beforeAll(async () => {
    browser = await openBrowser(launchOptions);
    server = await serve((url, response) => {
      if (url.pathname === '/kit.js') {
        response.setHeader('cache-control', 'max-age=3600');
        return inject('kit');
      }
      if (url.pathname !== '/') return route?.(url, response);
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      return PAGE;
    });
  });

  beforeEach(async ({ task, skip }) => {
    tab.page ??= await newPage();
    await tab.page.goto(server.origin);
    if (inject('browser') === 'webkit' && NOT_IN_WEBKIT[task.name]) skip(NOT_IN_WEBKIT[task.name]);
  });

  afterEach(async ({ task }) => {
    const errors = await tab.run(() => globalThis.takeErrors?.() ?? []);
    // A test that failed may have left a button or a key down.
    if (task.result.state === 'fail' || tab.page.isSpoilt) tab.page = await newPage();
    expect(errors, 'uncaught errors in the page').toEqual([]);
  });

  afterAll(async () => {
    server?.close();
    await browser?.close();
  });

  return tab;
}
