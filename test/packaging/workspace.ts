import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export * from '../../scripts/workspace.mjs';

/** Runs a command as in a fresh shell, with none of this checkout's tools or npm's script settings. */
export function shell(cwd, command, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV|VITEST|INIT_CWD)/.test(name)),
  );
  env.PATH = env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(':');
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

/** An empty project outside the checkout, for the length of one test. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'mf2kit-install-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}
