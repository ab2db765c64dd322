import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { run } from '../run.js';

/** Runs the command in this process. */
export async function mf2(args, { cwd = process.cwd(), env = {}, isTTY = false, ask } = {}) {
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({ isTTY, write: (text) => (printed[name] += text) });
  const io = { cwd, env, ask, stdout: output('stdout'), stderr: output('stderr'), exitCode: 0 };
  await run(args, io);
  return { ...printed, code: io.exitCode };
}

/** A folder with these files, for the length of one test. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'mf2-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
