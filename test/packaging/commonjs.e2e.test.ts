import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  entriesOf,
  manifestOf,
  pack,
  root,
  run,
  runsInApp,
  shell,
  writeFiles,
} from './workspace.js';

const project = mkdtempSync(join(tmpdir(), 'mf2kit-commonjs-'));
const all = entriesOf(manifestOf('.')).map(({ specifier }) => specifier);
const entries = all.filter(runsInApp);
const bin = (name, ...args) => run(`node_modules/.bin/${name}`, args, { cwd: project });

const importsOf = (specifiers) =>
  specifiers.map((each, index) => `import * as entry${index} from '${each}';\n`).join('') +
  `export const entries: object[] = [${specifiers.map((_, index) => `entry${index}`)}];\n`;

const USAGE = `
  test('messages are formatted', () => {
    const format = (source, values, functions) =>
      new MessageFormat('en', source, { functions, bidiIsolation: 'none' }).format(values);
    expect(format('{$n :number}', { n: 1200 }, {})).toBe('1,200');
    expect(format('{$n :number}', { n: 1200 }, formatjsFunctions)).toBe('1,200');
    expect(format('{$d :date}', { d: '2026-03-04' }, temporalFunctions)).toBe('Mar 4, 2026');
    const catalog = createCatalog({ locales: readLocales('locales'), sourceLocale: 'de' });
    expect(catalog.get('de').format('hi')).toBe('Hallo');
    expect(catalog.get('fr').format('hi')).toBe('Salut');
  });`;
const NAMES = {
  mf2kit: '{ createCatalog, MessageFormat }',
  'mf2kit/formatjs': '{ formatjsFunctions }',
  'mf2kit/temporal': '{ temporalFunctions }',
  'mf2kit/node': '{ readLocales }',
};
const DATA = ['numberformat', 'pluralrules']
  .map((name) => `require('@formatjs/intl-${name}/locale-data/en.js');`)
  .join('');

beforeAll(() => {
  writeFiles(project, {
    'package.json': { private: true },
    'locales/de.yaml': 'hi: Hallo\n',
    'locales/fr.po': 'msgid "hi"\nmsgstr "Salut"\n',
  });
  const peers = Object.keys(manifestOf('.').peerDependencies).filter(
    (name) => !/svelte|i18next/.test(name),
  );
  // ts-jest needs the compiler's JavaScript API, and later versions have no node10 resolution.
  const tools = [
    'jest',
    'ts-jest',
    'typescript@5',
    '@types/jest',
    '@types/node@20',
    '@types/react',
    'react-dom',
    '@types/react-dom',
  ];
  shell(project, 'npm', 'install', '--ignore-scripts', pack(root, project), ...peers, ...tools);
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test('Jest, with its default configuration, can use every entry that an app imports', () => {
  const requires = Object.entries(NAMES).map(
    ([from, names]) => `const ${names} = require('${from}');`,
  );
  writeFiles(project, {
    'plain.test.js': `${requires.join('')}${DATA}${USAGE}
      test.each(${JSON.stringify(entries)})('%s', (name) => expect(Object.keys(require(name))).not.toEqual([]));`,
  });
  expect(bin('jest', 'plain.test.js').stderr).toContain(`${entries.length + 1} passed`);
});

test('so can ts-jest', () => {
  const imports = Object.entries(NAMES).map(([from, names]) => `import ${names} from '${from}';`);
  writeFiles(project, {
    'tsconfig.json': {
      compilerOptions: { target: 'es2022', module: 'commonjs', esModuleInterop: true },
    },
    'typed.test.ts': `${importsOf(entries)}${imports.join('')}${DATA}${USAGE}
      test('each has exports', () => expect(entries.filter((entry) => !Object.keys(entry).length)).toEqual([]));`,
  });
  expect(bin('jest', '--preset', 'ts-jest', 'typed.test.ts').stderr).toContain('2 passed');
});

test.for([
  ['commonjs', 'node10'],
  ['node16', 'node16'],
])('tsc finds the types with module %s and resolution %s', ([module, moduleResolution]) => {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
  };
  writeFiles(project, {
    'types.json': { compilerOptions, files: ['types.ts'] },
    'types.ts': `${importsOf(entries)}import { MessageFormat } from 'mf2kit';
      // @ts-expect-error The result is a string, which shows that the types were found.
      export const text: number = new MessageFormat('en', 'Hi').format();`,
  });
  expect(bin('tsc', '-p', 'types.json').stdout).toBe('');
});

test("Node's own require loads the one ES module", () => {
  // Next.js resolves its own modules only in its bundler.
  const names = all.filter((name) => !/next|svelte/.test(name));
  const script = `
    (async () => {
      for (const name of ${JSON.stringify(names)}) {
        const [required, imported] = [require(name), await import(name)];
        if (Object.keys(imported).some((key) => required[key] !== imported[key])) console.log(name);
      }
    })();`;
  expect(shell(project, 'node', '-e', script)).toBe('');
});
