import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { blocksOf, commandsOf, withAssertions } from './examples.js';

/** The blocks of a page that run. A block with a title is a file, which those after it find. */
export function examplesOf(markdown) {
  const examples = [];
  let files = [];
  for (const block of blocksOf(markdown)) {
    if (block.file) files.push(block);
    if (block.file || block.isSkipped || !/^([jt]sx?|console)$/.test(block.language)) continue;
    examples.push({ ...block, files });
    files = [];
  }
  return examples;
}

/** Runs an example in a project's folder, and expects what it shows. */
export function runExample({ files, language, code, exitCodes }, project) {
  for (const { file, code: text } of files) {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  }
  const PATH = join(project, 'node_modules', '.bin') + delimiter + process.env.PATH;
  const env = {
    PATH,
    HOME: project,
    TZ: 'UTC',
    LANG: 'en_US.UTF-8',
    NO_COLOR: '1',
    NEXT_TELEMETRY_DISABLED: '1',
  };
  const options = { cwd: project, env, encoding: 'utf8' };

  if (language === 'console') {
    for (const [index, { command, expected, pattern }] of commandsOf(code).entries()) {
      const script = `{ ${command.replace(/\bnpx /g, '')}\n} 2>&1`;
      const { stdout, status } = spawnSync(script, { ...options, shell: true });
      const output = stdout.trimEnd();
      if (!pattern.test(output)) expect(output, command).toBe(expected);
      expect(status, `the exit code of ${command}`).toBe(exitCodes[index] ?? 0);
    }
  } else {
    const module = transformSync(withAssertions(code), { loader: language, jsx: 'automatic' });
    writeFileSync(join(project, 'example.js'), module.code);
    const { status, stderr } = spawnSync(process.execPath, ['example.js'], options);
    expect(status, stderr).toBe(0);
  }
}
