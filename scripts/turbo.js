// Runs turbo tasks one at a time, so that their output stays in order, and with its telemetry off.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
const flags = ['--concurrency=1', '--log-order=stream', '--log-prefix=none', '--no-update-notifier'];
const { status } = spawnSync(process.execPath, [turbo, 'run', ...process.argv.slice(2), ...flags], {
  stdio: 'inherit',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
});
process.exit(status ?? 1);
