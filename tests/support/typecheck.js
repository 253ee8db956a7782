import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const tsc = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url));
const FLAGS =
  '--ignoreConfig --noEmit --strict --target es2022 --module nodenext --lib es2024,dom,dom.iterable --moduleDetection force';

/** Type-checks files as a strict app would, Quoin's declarations included. Gives the errors, or an empty string. */
export function typecheck(cwd, files, { skipLibCheck } = {}) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [tsc, ...FLAGS.split(' '), ...(skipLibCheck ? ['--skipLibCheck'] : []), ...files],
    {
      cwd,
      encoding: 'utf8',
    },
  );
  return status === 0 ? '' : `${stdout}${stderr}exit ${status}`;
}
