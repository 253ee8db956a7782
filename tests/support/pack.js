import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

// Without the settings of the npm script and the test run around it, as in a user's shell.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_(local_prefix|workspace)|package|lifecycle)|VITEST|NODE_ENV$)/i.test(name),
  ),
);

export const shell = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** Copies the working tree, with what is not committed yet. */
export function copyTree(to) {
  for (const file of shell('git ls-files -z --cached --others --exclude-standard', root).split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(to, file));
  }
}

/** Makes the tarball in `folder`. npm builds before it packs, and other tests read this checkout's build; so it packs a copy. */
export function pack(folder) {
  const copy = join(folder, 'packed');
  copyTree(copy);
  shell('npm ci --include=dev --ignore-scripts --prefer-offline', copy);
  shell(`npm pack --pack-destination "${folder}"`, copy);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

/** Waits for a server that has been spawned to print its address. */
export async function addressOf({ stdout }) {
  let printed = '';
  while (!/http:\S+\//.test(printed)) printed += await once(stdout, 'data');
  return /http:\S+\//.exec(printed)[0];
}
