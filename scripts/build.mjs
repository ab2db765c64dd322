// Makes a clone ready to run: installs if need be, then builds what changed. It is silent unless
// a step fails, because `npm start` and `npm pack --json` own the standard output.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const env = {
  ...process.env,
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

function run(command) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, env, shell: true });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\n"${command}" failed.\n`);
  process.exit(status ?? 1);
}

if (!existsSync(join(root, 'node_modules', 'turbo'))) {
  console.error('Installing dependencies (first run only)…');
  run('npm ci --include=dev --ignore-scripts');
}
run('turbo run build --filter="@mf2kit/*"');
run('node scripts/build-package.mjs tsconfig.build.json');
