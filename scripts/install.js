// Installs the dependencies of the repository, and of any folder named, unless they match their lock file already.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const folder of ['.', ...process.argv.slice(2)]) {
  const cwd = join(root, folder);
  const stamp = join(cwd, 'node_modules/.installed-from');
  const wanted = createHash('sha256')
    .update(readFileSync(join(cwd, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) continue;
  console.log(`Installing dependencies in ${cwd}`);
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd, stdio: 'inherit' });
  writeFileSync(stamp, wanted);
}
