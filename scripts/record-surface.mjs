// Writes test/release/surface.json: every public export, type and flag of the built packages.
// Run it at a release. The tests then hold all later commits to that list.
import './stub-svelte.mjs';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { commandsOf, flagsOf } from '../test/release/help.mjs';
import { entriesOf, isPublic, manifestOf, publishedFolders } from './workspace.mjs';

const require = createRequire(new URL('../package.json', import.meta.url));

const specifiersOf = (folder) =>
  entriesOf(manifestOf(folder)).flatMap(({ path, specifier }) =>
    path.endsWith('*')
      ? readdirSync(`${folder}/src/${path.slice(0, -1)}`)
          .filter((file) => !file.includes('.test.'))
          .map((file) => specifier.replace('*', file.slice(0, -3)))
      : specifier,
  );

/** Every name that a module's declarations export, whether of a value or of a type. */
function declaredNames(path) {
  const text = readFileSync(path.replace(/\.js$/, '.d.ts'), 'utf8');
  const all = (pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
  return [
    ...all(/^export (?:declare )?(?:abstract )?(?:interface|type|class|const|function) (\w+)/gm),
    ...all(/^export (?:type )?\{([^}]*)\}/gm).flatMap(
      (list) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
    ),
    ...all(/^export (?:type )?\* from '([^']+)'/gm).flatMap((specifier) =>
      declaredNames(createRequire(path).resolve(specifier)),
    ),
  ];
}

/** The body of the interface or class that a module exports under a name, wherever it is declared. */
function declarationOf(name, path, seen = new Set()) {
  if (seen.has(path)) return undefined;
  seen.add(path);
  const text = readFileSync(path.replace(/\.js$/, '.d.ts'), 'utf8');
  const own = new RegExp(
    `^export (?:declare )?(?:interface|class) ${name}\\b(.*)\\{\\n([^]*?)^\\}`,
    'm',
  ).exec(text);
  if (own) return { head: own[1], body: own[2] };
  const passedOn = new RegExp(
    `^export (?:type )?(?:\\*|\\{[^}]*\\b${name}\\b[^}]*\\}) from '([^']+)'`,
    'gm',
  );
  return [...text.matchAll(passedOn)]
    .map(([, specifier]) => declarationOf(name, createRequire(path).resolve(specifier), seen))
    .find(Boolean);
}

/** The members of each interface and class, under its name with a `never` for each type argument that it needs. */
function membersOf(names, path) {
  const members = {};
  for (const name of names) {
    const { head = '', body = '' } = declarationOf(name, path) ?? {};
    const own = body.match(/(?<=^ {4}(?:readonly |get )?)(?!constructor\b)\w+(?=[?:(<])/gm);
    const needed =
      /^<(.*?)> /
        .exec(head)?.[1]
        .split(', ')
        .filter((each) => !each.includes('=')) ?? [];
    if (own)
      members[needed.length ? `${name}<${needed.map(() => 'never')}>` : name] = [
        ...new Set(own),
      ].join(' ');
  }
  return members;
}

const entries = {};
for (const specifier of publishedFolders.flatMap(specifiersOf).filter(isPublic)) {
  const path = require.resolve(specifier);
  const values = Object.keys(await import(pathToFileURL(path)));
  const types = [...new Set(declaredNames(path))].filter((name) => !values.includes(name)).sort();
  entries[specifier] = { values, types, members: membersOf([...values, ...types], path) };
}

const commands = {};
for (const [name, bin] of Object.entries({
  mf2: 'bin/mf2.js',
  'mf2-conformance': 'conformance/bin/mf2-conformance.js',
})) {
  const helpOf = (...args) =>
    execFileSync(process.execPath, [bin, ...args, '--help'], { encoding: 'utf8' });
  commands[name] = flagsOf(helpOf());
  for (const command of commandsOf(helpOf()))
    commands[`${name} ${command}`] = flagsOf(helpOf(command));
}

const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
writeFileSync('test/release/surface.json', JSON.stringify({ commit, entries, commands }, null, 2));
execFileSync('npx', ['oxfmt', 'test/release/surface.json']);
