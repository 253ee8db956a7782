import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import quoin from 'quoin/vite';
import { bundle } from './bundle.js';

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Puts some files in a new folder where `quoin` is this checkout. The caller removes the folder. */
export function makeApp(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'quoin-app-')));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(fileURLToPath(new URL('../..', import.meta.url)), join(root, 'node_modules/quoin'), 'junction');
  writeFiles(root, files);
  return root;
}

/** Bundles an app of some files, from the first. `plugIn` is the plug-in's options, or false for a build without it. */
export async function buildApp(files, plugIn = {}, options = {}) {
  const root = makeApp(files);
  try {
    return await bundle(join(root, Object.keys(files)[0]), {
      root,
      plugins: plugIn ? [quoin(plugIn)] : [],
      ...options,
    });
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** Text that is in a bundle only with that part. */
const SIGNS = {
  parser: 'no open <tpl>',
  selectors: 'Unknown operator',
  controls: 'compositionstart',
  dates: ' dated',
  numbers: 'NumberFormat',
};

export const partsIn = (code) => Object.keys(SIGNS).filter((part) => code.includes(SIGNS[part]));
