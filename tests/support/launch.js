import puppeteer from 'puppeteer-core';

const VIEWPORT = { width: 900, height: 700 };

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  // A test's page is too short-lived to gain from V8's top compiler and background threads, which take the cores of other tests.
  `--js-flags=--expose-gc ${process.env.VITEST ? '--single-threaded --no-turbofan' : ''}`,
  // Each of these starts a process or a frame that no test uses.
  '--disable-features=BackForwardCache,RenderDocument,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI',
];

// Otherwise Puppeteer keeps a sandboxed frame in the page's process, as no user's browser does.
process.env.PUPPETEER_TEST_EXPERIMENTAL_CHROME_FEATURES = 'true';

export async function launch(name, executablePath, options) {
  if (name === 'webkit') return (await import('./webkit.js')).launchWebKit(executablePath, VIEWPORT);
  // Chromium will not start as root with its sandbox on.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return puppeteer.launch({
    browser: name === 'firefox' ? 'firefox' : 'chrome',
    executablePath,
    args: name === 'firefox' ? [] : [...CHROMIUM_FLAGS, ...sandbox],
    // Chromium exits when its pipe closes, so none outlives its worker.
    pipe: name !== 'firefox',
    defaultViewport: VIEWPORT,
    protocolTimeout: 600_000,
    ...options,
  });
}
