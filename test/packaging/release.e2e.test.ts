// Two releases, rehearsed from a fresh clone. The tests build on each other, in order.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installedBy } from '../docs/examples.js';
import { examplesOf, runExample } from '../docs/run-example.js';
import { startRegistry } from './registry.js';
import {
  bundledFolders,
  entriesOf,
  freshEnv,
  manifestOf,
  publishedFolders,
  root,
  run,
  shell,
  writeFiles,
} from './workspace.js';

const scratch = mkdtempSync(join(tmpdir(), 'mf2kit-release-'));
const clone = join(scratch, 'clone');
const read = (...path) => readFileSync(join(...path), 'utf8');
const versionOf = (...folder) => JSON.parse(read(...folder, 'package.json')).version;
const versions = () =>
  Object.fromEntries(publishedFolders.map((each) => [each, versionOf(clone, each)]));
let registry;

beforeAll(async () => {
  shell(scratch, 'git', 'clone', '--quiet', root, clone);
  registry = await startRegistry(join(scratch, 'registry'));
  writeFiles(scratch, { npmrc: `//${registry.host}/:_authToken=rehearsal\n`, 'no-npmrc': '' });
});
afterAll(() => {
  registry?.stop();
  rmSync(scratch, { recursive: true, force: true });
});

/** Runs npm so that it knows of no registry, and no login, but the rehearsal's. */
function npmOnLoopback(cwd, ...args) {
  const inherited = Object.entries(freshEnv()).filter(([name]) => !/^npm_config_/i.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    npm_config_registry: registry.url,
    npm_config_userconfig: join(scratch, 'npmrc'),
    npm_config_globalconfig: join(scratch, 'no-npmrc'),
    npm_config_cache: join(scratch, 'cache'),
    npm_config_update_notifier: 'false',
    GIT_COMMITTER_NAME: 'rehearsal',
    GIT_COMMITTER_EMAIL: 'rehearsal@example.invalid',
  };
  return run('npm', args, { cwd, env }).stdout;
}

/** A project that takes our scope from the rehearsal's registry, and all else from the usual one. */
function newProject() {
  const folder = mkdtempSync(join(scratch, 'app-'));
  writeFiles(folder, {
    'package.json': { private: true, type: 'module' },
    '.npmrc': `@mf2kit:registry=${registry.url}\n`,
  });
  return folder;
}

function install(project, ...names) {
  // A name without a scope cannot have a registry of its own.
  const tarball = () => npmOnLoopback(project, 'view', 'mf2kit', 'dist.tarball').trim();
  shell(
    project,
    'npm',
    'install',
    '--ignore-scripts',
    ...names.map((name) => (name === 'mf2kit' ? tarball() : name)),
  );
}

const evaluate = (project, code) => shell(project, 'node', '--input-type=module', '-e', code);

function addChangeset(step, names) {
  const header = names.map((name) => `'${name}': ${step}\n`).join('');
  writeFiles(clone, { '.changeset/rehearsal.md': `---\n${header}---\n\nA rehearsed ${step}.\n` });
}

test('npm pack in a workspace of a fresh clone packs its code', () => {
  const printed = shell(join(clone, 'packages/parser'), 'npm', 'pack', '--dry-run', '--json');
  const [{ files }] = Object.values(JSON.parse(printed));
  expect(files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['dist/index.js', 'dist/cjs/index.js']),
  );
});

test('a change to a package fails CI until it has a changeset', () => {
  // As if the last commit had been released.
  const commit = shell(clone, 'git', 'rev-parse', 'HEAD').trim();
  const check = () => shell(clone, 'node', 'scripts/check-changesets.mjs');
  writeFiles(clone, {
    'test/release/surface.json': { commit },
    'packages/model/src/new.test.ts': '',
  });
  check();
  writeFiles(clone, { 'packages/model/src/new.ts': '' });
  expect(check).toThrow('@mf2kit/model has changed since the last release');
  addChangeset('patch', ['@mf2kit/model']);
  check();
  shell(clone, 'git', 'checkout', '.');
  shell(clone, 'git', 'clean', '--force', '--quiet');
});

test('a minor release gives every package a minor step, and the root a changelog', () => {
  const before = versions();
  addChangeset(
    'minor',
    publishedFolders.slice(1).map((folder) => manifestOf(folder).name),
  );
  shell(clone, 'npm', 'run', 'version-packages');
  for (const [folder, version] of Object.entries(versions())) {
    const [major, minor] = before[folder].split('.');
    expect(version, folder).toBe(`${major}.${Number(minor) + 1}.0`);
  }
  expect(read(clone, 'CHANGELOG.md')).toContain(`## ${versionOf(clone)}\n`);
  expect(read(clone, 'CHANGELOG.md')).toContain('- A rehearsed minor.\n');
  shell(clone, 'npm', 'ci', '--dry-run', '--ignore-scripts');
});

test('npm run release publishes every package', async () => {
  npmOnLoopback(clone, 'run', 'release');
  for (const folder of publishedFolders) {
    const response = await fetch(registry.url + manifestOf(folder).name);
    expect((await response.json())['dist-tags'], folder).toEqual({
      latest: versionOf(clone, folder),
    });
  }
});

test.for(publishedFolders)("%s installs alone, and its README's examples run", (folder) => {
  const manifest = manifestOf(folder);
  const project = newProject();
  install(project, manifest.name);
  const needsPeer = /react|next|vue|svelte|formatjs|vitest|\*/;
  const entries = entriesOf(manifest).filter(({ specifier }) => !needsPeer.test(specifier));
  evaluate(project, entries.map(({ specifier }) => `import '${specifier}';`).join(''));

  const readme = read(project, 'node_modules', manifest.name, 'README.md');
  const others = installedBy(readme).filter((name) => name !== manifest.name);
  if (others.length) install(project, ...new Set(others));
  const examples = examplesOf(readme);
  expect(examples).not.toEqual([]);
  for (const example of examples) runExample(example, project);
  rmSync(project, { recursive: true });
});

const MIX = ['runtime', 'parser', 'functions-intl', 'catalog', 'cli'].map(
  (name) => `@mf2kit/${name}`,
);
const POLISH =
  '.input {$n :number} .match $n one {{{$n} plik}} few {{{$n} pliki}} * {{{$n} plików}}';

function expectMixToWork(project) {
  writeFiles(project, { 'locales/pl.json': { files: POLISH } });
  shell(
    project,
    'node_modules/.bin/mf2',
    'compile',
    'locales',
    '--source-locale',
    'pl',
    '--out',
    'messages',
  );
  const code = `
    import { createCatalog } from '@mf2kit/catalog';
    import { intlFunctions as functions } from '@mf2kit/functions-intl';
    import { parseMessage as parse } from '@mf2kit/parser';
    import { isMessageError, MessageFormat } from '@mf2kit/runtime';
    import { files } from './messages/pl.js';
    const source = ${JSON.stringify(POLISH)};
    const errors = [];
    const onError = (error) => errors.push(isMessageError(error) && error.type);
    const locales = { pl: { source, files } };
    const t = createCatalog({ locales, sourceLocale: 'pl', parse, functions, onError }).get('pl');
    const message = new MessageFormat('pl', parse(source), { functions });
    t.format('files', { n: 'many' });
    console.log(message.format({ n: 1 }), t.format('source', { n: 22 }), t.format('files', { n: 5 }), errors[0]);`;
  expect(evaluate(project, code)).toBe('1 plik 22 pliki 5 plików bad-operand\n');
}

test('after a patch of the runtime alone, old and new installs both work', () => {
  const runtimeIn = (project) => versionOf(project, 'node_modules/@mf2kit/runtime');
  const old = newProject();
  install(old, ...MIX);
  expectMixToWork(old);

  const before = versions();
  addChangeset('patch', ['@mf2kit/runtime']);
  shell(clone, 'npm', 'run', 'version-packages');
  const patched = versionOf(clone, 'packages/runtime');
  // Those that use only the plugin contract need no release.
  for (const folder of bundledFolders.filter((each) => /model|parser|functions/.test(each)))
    expect(versions()[folder], folder).toBe(before[folder]);
  npmOnLoopback(join(clone, 'packages/runtime'), 'publish');

  shell(old, 'npm', 'ci', '--ignore-scripts');
  expect(runtimeIn(old)).toBe(before['packages/runtime']);
  expectMixToWork(old);

  // Packages that pin the runtime keep the old one, so these two hold both versions.
  const fresh = newProject();
  install(fresh, ...MIX);
  install(old, `@mf2kit/runtime@${patched}`);
  for (const project of [fresh, old]) {
    expect(runtimeIn(project)).toBe(patched);
    expect(versionOf(project, 'node_modules/@mf2kit/catalog/node_modules/@mf2kit/runtime')).toBe(
      before['packages/runtime'],
    );
    expectMixToWork(project);
  }
});

test('pnpm installs the packages, and mf2kit', () => {
  const tools = newProject();
  install(tools, 'pnpm@10');
  const pnpm = (project, ...names) =>
    shell(
      project,
      join(tools, 'node_modules/.bin/pnpm'),
      'add',
      `--store-dir=${join(scratch, 'store')}`,
      ...names,
    );
  const picked = newProject();
  pnpm(picked, ...MIX);
  expectMixToWork(picked);

  const whole = newProject();
  pnpm(whole, npmOnLoopback(whole, 'view', 'mf2kit', 'dist.tarball').trim());
  writeFiles(whole, { 'locales/en.yaml': 'share: "{$n :percent}"\n' });
  shell(whole, 'node_modules/.bin/mf2', 'compile', 'locales', '--out', 'messages');
  expect(
    evaluate(whole, `import { share } from './messages/en.js'; console.log(share({ n: 0.5 }))`),
  ).toBe('50%\n');
});
