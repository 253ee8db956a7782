// WebKitGTK speaks only WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Builder } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { pageOf } from './webdriver-page.js';

/** Starts the driver on a display of its own, so that files which run side by side do not take each other's focus. */
export async function launchWebKit(binary, { width, height }) {
  const port = await findFreePort('127.0.0.1');
  const url = `http://127.0.0.1:${port}`;
  const display = ['--auto-servernum', `--server-num=${port}`, '--server-args=-screen 0 1400x1100x24'];
  const server = spawn('xvfb-run', [...display, 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // There is no GPU, and painting in software is faster than emulating one.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
  });
  await once(server, 'spawn');
  const stop = () => process.kill(-server.pid);
  process.once('exit', stop);
  await waitForServer(url, 30_000);
  let driver;

  return {
    /** The driver has one session at a time, so this ends the page before. */
    async newPage() {
      await driver?.quit();
      driver = await new Builder()
        .usingServer(url)
        .withCapabilities({
          browserName: 'MiniBrowser',
          timeouts: { script: 120_000 },
          'webkitgtk:browserOptions': { binary, args: ['--automation'] },
        })
        .build();
      const [extraWidth, extraHeight] = await driver.executeScript(
        'return [outerWidth - innerWidth, outerHeight - innerHeight]',
      );
      await driver
        .manage()
        .window()
        .setRect({ x: 0, y: 0, width: width + extraWidth, height: height + extraHeight });
      return pageOf(driver);
    },
    async close() {
      try {
        await driver?.quit();
      } finally {
        process.off('exit', stop);
        stop();
      }
    },
  };
}
