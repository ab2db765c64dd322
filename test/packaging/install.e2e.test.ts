import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  emptyProject,
  entriesOf,
  manifestOf,
  pack,
  publishedFolders,
  root,
  run,
  runsInApp,
  shell,
} from './workspace.js';

const POLISH =
  '.input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}';
const NEEDS_A_PEER = /react|formatjs|next|vue|svelte/;

const tarballFolder = mkdtempSync(join(tmpdir(), 'mf2kit-pack-'));
const tarballs = {};

beforeAll(() => {
  for (const folder of publishedFolders) tarballs[folder] = pack(join(root, folder), tarballFolder);
});
afterAll(() => rmSync(tarballFolder, { recursive: true, force: true }));

const evaluate = (project, code) => shell(project, 'node', '--input-type=module', '-e', code);

test.for([
  ['npm pack', () => tarballs['.']],
  ['a git URL', () => `git+${pathToFileURL(root)}`],
])('mf2kit installs from %s, and all of it works', ([source, specifier]) => {
  const project = emptyProject();
  const { stderr } = run('npm', ['install', specifier()], { cwd: project });
  if (source === 'npm pack') expect(stderr).not.toMatch(/warn/);
  shell(project, 'npm', 'ls', '--all');

  const format = `new MessageFormat('pl', ${JSON.stringify(POLISH)}).format({ n: 22 })`;
  expect(evaluate(project, `import { MessageFormat } from 'mf2kit'; console.log(${format})`)).toBe(
    '22 pliki\n',
  );
  expect(shell(project, 'npx', 'mf2', 'format', POLISH, 'n=22', '--locale', 'pl')).toBe(
    '22 pliki\n',
  );

  const entries = Object.keys(manifestOf('.').exports).filter(
    (path) => !NEEDS_A_PEER.test(path) && !path.endsWith('.json'),
  );
  evaluate(project, entries.map((path) => `import 'mf2kit${path.slice(1)}';`).join(''));

  mkdirSync(join(project, 'old'));
  writeFileSync(
    join(project, 'old/en.yaml'),
    'files: "{n, plural, one {# file} other {# files}}"\n',
  );
  shell(project, 'npx', 'mf2', 'convert', 'old', '--from', 'mf1', '--out', 'locales', '--verify');
  shell(project, 'npx', 'mf2', 'check', 'locales');
  shell(project, 'npx', 'mf2', 'compile', 'locales', '--out', 'messages');
  expect(
    evaluate(project, `import { files } from './messages/en.js'; console.log(files({ n: 2 }))`),
  ).toBe('2 files\n');
});

test('the optional peers work when they are installed beside mf2kit', () => {
  const project = emptyProject();
  shell(
    project,
    'npm',
    'install',
    tarballs['.'],
    'react',
    '@formatjs/intl-numberformat',
    '@formatjs/intl-pluralrules',
  );
  const code = `
    import { MessageFormat } from 'mf2kit';
    import { formatjsFunctions as functions } from 'mf2kit/formatjs';
    import 'mf2kit/react';
    import 'mf2kit/react/server';
    import '@formatjs/intl-numberformat/locale-data/pl.js';
    import '@formatjs/intl-pluralrules/locale-data/pl.js';
    console.log(new MessageFormat('pl', ${JSON.stringify(POLISH)}, { functions }).format({ n: 22 }));`;
  expect(evaluate(project, code)).toBe('22 pliki\n');
});

test('mf2kit installs in an app that has an old version of an optional peer', () => {
  const project = emptyProject();
  shell(project, 'npm', 'install', '@formatjs/intl-pluralrules@5', 'svelte@3');
  shell(project, 'npm', 'install', tarballs['.']);
  expect(shell(project, 'npm', 'ls', '--all')).not.toContain('invalid');
});

test('model, parser, runtime and functions-intl work together without the rest', () => {
  const project = emptyProject();
  const names = ['model', 'parser', 'runtime', 'functions-intl'];
  shell(project, 'npm', 'install', ...names.map((name) => tarballs[`packages/${name}`]));
  const installed = Object.keys(
    JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages,
  );
  expect(installed.filter(Boolean).toSorted()).toEqual(
    names.map((name) => `node_modules/@mf2kit/${name}`).toSorted(),
  );
  const code = `
    import { intlFunctions as functions } from '@mf2kit/functions-intl';
    import { parseMessage } from '@mf2kit/parser';
    import { MessageFormat } from '@mf2kit/runtime';
    console.log(new MessageFormat('pl', parseMessage(${JSON.stringify(POLISH)}), { functions }).format({ n: 22 }));`;
  expect(evaluate(project, code)).toBe('22 pliki\n');
});

test('the conformance runner works with none of the other packages', () => {
  const project = emptyProject();
  shell(project, 'npm', 'install', tarballs.conformance, 'messageformat');
  writeFileSync(
    join(project, 'suite.json'),
    JSON.stringify({ tests: [{ locale: 'en', src: '{1000 :number}', exp: '1,000' }] }),
  );
  expect(
    shell(project, 'npx', 'mf2-conformance', 'suite.json', '--adapter', 'messageformat'),
  ).toContain('1 passed, 0 failed');
});

test.for(publishedFolders)('%s passes publint and attw', (folder) => {
  const tool = (name, ...args) => shell(root, join(root, 'node_modules/.bin', name), ...args);
  expect(tool('publint', 'run', tarballs[folder], '--strict')).not.toMatch(/Errors|Warnings/);
  // attw fails on any problem. The tools' entries are ES modules only, and the others are for all.
  const entries = entriesOf(manifestOf(folder)).filter(({ path }) => !path.includes('*'));
  for (const [profile, isForApps] of [
    ['strict', true],
    ['esm-only', false],
  ]) {
    const paths = entries
      .filter(({ specifier }) => runsInApp(specifier) === isForApps)
      .map(({ path }) => path);
    if (paths.length)
      tool(
        'attw',
        tarballs[folder],
        '--profile',
        profile,
        '--no-definitely-typed',
        '--entrypoints',
        ...paths,
      );
  }
});
