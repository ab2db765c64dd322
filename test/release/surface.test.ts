import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../packaging/workspace.js';
import { flagsOf } from './help.mjs';
import surface from './surface.json';

const BINS = { mf2: 'bin/mf2.js', 'mf2-conformance': 'conformance/bin/mf2-conformance.js' };
const node = (...args) => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' });

test('every value that the last release exported is still exported', () => {
  const script = `
    import './scripts/stub-svelte.mjs';
    const missing = [];
    for (const [specifier, { values }] of Object.entries(${JSON.stringify(surface.entries)})) {
      const exported = await import(specifier);
      for (const name of values) if (!(name in exported)) missing.push(name + ' of ' + specifier);
    }
    console.log(JSON.stringify(missing));`;
  expect(JSON.parse(node('--input-type=module', '-e', script))).toEqual([]);
});

test('every type that the last release exported is still exported, with its members', () => {
  // Inside the checkout, so that "mf2kit" resolves to the built root package.
  mkdirSync(join(root, '.tmp'), { recursive: true });
  const folder = mkdtempSync(join(root, '.tmp', 'surface-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const lines = Object.entries(surface.entries).flatMap(
    ([specifier, { types, members }], index) => [
      ...types.map((name) => `export type { ${name} as ${name}${index} } from '${specifier}';`),
      ...Object.entries(members).map(([type, names], place) => {
        const keys = names
          .split(' ')
          .map((name) => `'${name}'`)
          .join(' | ');
        return `export type Members${index}_${place} = Pick<import('${specifier}').${type}, ${keys}>;`;
      }),
    ],
  );
  writeFileSync(join(folder, 'types.ts'), lines.join('\n'));
  writeFileSync(join(folder, 'tsconfig.json'), '{ "extends": "../../tsconfig.base.json" }');
  const tsc = join(root, 'node_modules/.bin/tsc');
  const { status, stdout } = spawnSync(tsc, ['-p', folder, '--noEmit'], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test.for(Object.entries(surface.commands))('%s keeps its released flags', ([command, flags]) => {
  const [bin, ...args] = command.split(' ');
  expect(flagsOf(node(BINS[bin], ...args, '--help'))).toEqual(expect.arrayContaining(flags));
});
