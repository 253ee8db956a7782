import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const tscIn = (folder) => fileURLToPath(new URL(`${folder}/node_modules/typescript/bin/tsc`, import.meta.url));
const COMMANDS = { 7: [tscIn('../..'), '--ignoreConfig'], 5.9: [tscIn('..')] };
export const VERSIONS = Object.keys(COMMANDS);
const FLAGS =
  '--noEmit --pretty false --strict --target es2022 --module nodenext --lib es2024,dom,dom.iterable --moduleDetection force --skipDefaultLibCheck';

/** Type-checks files as a strict app would, Quoin's declarations included. Gives the errors, or an empty string. */
export function typecheck(cwd, files, { skipLibCheck, version = 7 } = {}) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [...COMMANDS[version], ...FLAGS.split(' '), ...(skipLibCheck ? ['--skipLibCheck'] : []), ...files],
    {
      cwd,
      encoding: 'utf8',
    },
  );
  return status === 0 ? '' : `${stdout}${stderr}exit ${status}`;
}
