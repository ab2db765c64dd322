// Makes a clone ready to run: installs if need be, then builds what changed. It is silent unless
// a step fails, because `npm start` and `npm pack --json` own the standard output.
// Given a package's name, it builds only that package and what it needs.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
// These belong to the npm command that called us, and would narrow or fake our own install.
const CALLER_ONLY = /^npm_config_(workspaces?|dry_run|json|omit|global|prefix|local_prefix)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !CALLER_ONLY.test(name))),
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
const [only] = process.argv.slice(2);
run(`turbo run build --filter="${only ?? '@mf2kit/*'}"`);
if (!only) run('node scripts/build-package.mjs tsconfig.build.json');
