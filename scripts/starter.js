// Copies apps/starter to a new folder, with this Quoin packed inside it, and installs it.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const [given] = process.argv.slice(2);

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!given) fail('Name a folder for the app, as in: npm run starter -- ../my-app');
// npm runs a script in the root, wherever it was typed.
const target = resolve(process.env.INIT_CWD ?? '', given);
if (existsSync(target) && (!statSync(target).isDirectory() || readdirSync(target).length))
  fail(`${target} is there already, and is not an empty folder`);

// Without the settings of the npm script around this one, which are for the repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_local_prefix$/i.test(name)),
);
const run = (command, cwd, more) => execSync(command, { cwd, env: { ...env, ...more }, stdio: 'inherit' });

run('node scripts/install.js', root);
const isSource = (path) => !/^(node_modules|dist|\.turbo)$/.test(basename(path));
cpSync(join(root, 'apps/starter'), target, { recursive: true, filter: isSource });
run('npm pack --loglevel=error', root, { npm_config_pack_destination: target });

const manifest = join(target, 'package.json');
const settings = JSON.parse(readFileSync(manifest, 'utf8'));
settings.name = basename(target)
  .toLowerCase()
  .replace(/[^a-z\d]+/g, '-');
settings.dependencies.quoin = `file:${readdirSync(target).find((name) => name.endsWith('.tgz'))}`;
writeFileSync(manifest, `${JSON.stringify(settings, null, 2)}\n`);
run('npm install --include=dev --no-audit --no-fund', target);
console.log(`\nThe app is in ${target}. Run npm start there.`);
