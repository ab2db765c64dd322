import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export * from '../../scripts/workspace.mjs';

/** The environment of a fresh shell, with none of this checkout's tools or npm's script settings. */
export function freshEnv() {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV|VITEST|INIT_CWD)/.test(name)),
  );
  env.PATH = env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules/.bin'))
    .join(':');
  return { ...env, npm_config_audit: 'false', npm_config_fund: 'false' };
}

/** Runs a command, and throws with all that it printed if it fails. */
export function run(command, args, options) {
  const result = spawnSync(command, args, {
    env: freshEnv(),
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (result.status === 0) return result;
  throw new Error(
    `${command} ${args.join(' ')} failed:\n${result.error ?? result.stdout + result.stderr}`,
  );
}

export const shell = (cwd, command, ...args) => run(command, args, { cwd }).stdout;

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
}

/** Packs a package as it is built now, and gives the tarball's path. */
export function pack(folder, destination) {
  const printed = shell(
    folder,
    'npm',
    'pack',
    '--silent',
    '--ignore-scripts',
    '--pack-destination',
    destination,
  );
  return join(destination, printed.trim().split('\n').pop());
}

/** An empty project outside the checkout, for the length of one test. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), 'mf2kit-install-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  return folder;
}
