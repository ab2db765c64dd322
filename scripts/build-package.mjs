// Compiles the package in the current folder. The old output goes first, so that a deleted
// source file is never published.
import { spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { buildCommonJs } from './build-commonjs.mjs';
import { JOINED, joinModules } from './join-modules.mjs';
import { runsInApp } from './workspace.mjs';

rmSync('dist', { recursive: true, force: true });
const project = process.argv[2] ?? 'tsconfig.json';
const { status } = spawnSync(`tsc -p ${project}`, { shell: true, stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
// Svelte components ship as source, since the app's own Svelte must compile them.
for (const name of readdirSync('src').filter((each) => each.endsWith('.svelte')))
  copyFileSync(`src/${name}`, `dist/${name}`);
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
if (runsInApp(manifest.name)) await buildCommonJs();
if (JOINED.includes(manifest.name)) await joinModules(manifest);
