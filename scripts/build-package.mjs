// Compiles the package in the current folder. The old output goes first, so that a deleted
// source file is never published.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
const project = process.argv[2] ?? 'tsconfig.json';
process.exitCode = spawnSync(`tsc -p ${project}`, { shell: true, stdio: 'inherit' }).status ?? 1;
