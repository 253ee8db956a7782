import puppeteer from 'puppeteer-core';

const VIEWPORT = { width: 900, height: 700 };

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-component-update',
  '--js-flags=--expose-gc',
  // Each of these starts a process or a frame that no test uses.
  '--disable-features=BackForwardCache,RenderDocument,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI',
];

// Otherwise Puppeteer keeps a sandboxed frame in the page's process, as no user's browser does.
process.env.PUPPETEER_TEST_EXPERIMENTAL_CHROME_FEATURES = 'true';

export async function launch(name, executablePath) {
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
  });
}
