import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { runCommand } from '../node/command.js';

export const inPackage = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
export const bin = inPackage('bin/mf2-conformance.js');

/** Runs the command in this process. */
export async function conformance(args, input = '') {
  const printed = { stdout: '', stderr: '' };
  const output = (name) => ({ write: (text) => (printed[name] += text) });
  const io = { stdin: Readable.from([input]), stdout: output('stdout'), stderr: output('stderr') };
  const code = await runCommand(args, io);
  return { ...printed, code, summary: printed.stdout.trimEnd().split('\n').at(-1) };
}

export const suiteOf = (...tests) => ({
  scenario: 'Sample',
  defaultTestProperties: { locale: 'en', bidiIsolation: 'none' },
  tests,
});

/** Writes these files for the length of one test, and gives a function from names to paths. */
export function write(files) {
  const folder = mkdtempSync(join(tmpdir(), 'mf2-conformance-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? content : JSON.stringify(content));
  }
  return (name = '') => join(folder, name);
}
