import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';

const windowsFolders = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].filter(
  Boolean,
);
const onWindows = (...paths) => windowsFolders.flatMap((folder) => paths.map((path) => join(folder, path)));

const BROWSERS = {
  chromium: {
    variable: 'QUOIN_BROWSER',
    product: 'Chromium, Chrome or Edge',
    debianPackages: ['chromium-headless-shell'],
    // The headless shell has no window to draw, so tests take a fifth less time in it.
    commands: [
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
      'chrome.exe',
    ],
    places: [
      ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
        (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
      ),
      ...onWindows(
        'Google/Chrome/Application/chrome.exe',
        'Chromium/Application/chrome.exe',
        'Microsoft/Edge/Application/msedge.exe',
      ),
    ],
  },
  firefox: {
    variable: 'QUOIN_FIREFOX',
    product: 'Firefox',
    debianPackages: ['firefox-esr'],
    commands: ['firefox-esr', 'firefox', 'firefox.exe'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox', ...onWindows('Mozilla Firefox/firefox.exe')],
  },
  webkit: {
    variable: 'QUOIN_WEBKIT',
    product: "WebKitGTK's MiniBrowser, with WebKitWebDriver and xvfb-run",
    debianPackages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
    commands: ['MiniBrowser'],
    helpers: ['WebKitWebDriver', 'xvfb-run', 'xauth'],
    places: ['lib/x86_64-linux-gnu', 'lib/aarch64-linux-gnu', 'libexec', 'lib'].map(
      (folder) => `/usr/${folder}/webkit2gtk-4.1/MiniBrowser`,
    ),
  },
};

const onPath = (...commands) =>
  commands.flatMap((command) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command)));

async function search(name) {
  const { commands, places, helpers = [] } = BROWSERS[name];
  if (!helpers.every((helper) => onPath(helper).some(existsSync))) return undefined;
  const found = [...onPath(...commands), ...places].find(existsSync);
  if (found || name !== 'chromium') return found;
  return [(await import('playwright-core')).chromium.executablePath()].find(existsSync);
}

function install(name) {
  const run = (command, ...words) =>
    execFileSync(command, words, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log(`No ${name} was found. Installing Debian's ${BROWSERS[name].debianPackages.join(', ')}.`);
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-y', '-qq', ...BROWSERS[name].debianPackages);
  } else if (name === 'chromium') {
    console.log("No Chromium was found. Installing Playwright's.");
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, join(playwright, 'cli.js'), 'install', 'chromium');
  }
}

/** The path of `chromium`, `firefox` or `webkit`. It installs one if it must, and throws if it cannot. */
export async function findBrowser(name) {
  const { variable, product } = BROWSERS[name];
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is "${chosen}", but there is no such file.`);
  let path = chosen || (await search(name));
  let cause;
  try {
    if (!path) install(name);
  } catch (error) {
    cause = error;
  }
  path ||= await search(name);
  if (path) return path;
  throw new Error(`The browser tests need ${product}. Install it, or set ${variable} to its path.`, { cause });
}
