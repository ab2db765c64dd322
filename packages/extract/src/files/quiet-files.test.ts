import { openProject } from '@mf2kit/project/internal';
import { expect, test } from 'vitest';
import { App } from '../app.js';
import { extract } from '../extract.js';
import { appWith, GLUE, usesIn } from '../test-support/app.js';

const HEAD = `import { useTranslator } from './i18n'; const t = useTranslator();\n`;

const appOf = (files, config = {}) =>
  appWith(
    {
      'locales/en.json': { old: 'Old' },
      'src/i18n.ts': GLUE,
      ...Object.fromEntries(Object.entries(files).map(([name, code]) => [`src/${name}.ts`, code])),
    },
    config,
  );

const SAY = { say: `${HEAD} export const say = t;` };

test.for(
  Object.entries({
    'an id from a quiet file': {
      app: `${HEAD} import { IDS } from './ids'; t(IDS.first)`,
      ids: `export * from './more'`,
      more: `export const IDS = { first: 'a' }`,
    },
    'a descriptor from a quiet file': {
      app: `import { title } from './texts'; intl.formatMessage(title)`,
      texts: `export const title = { id: 'a', defaultMessage: 'A' }`,
    },
    'a key from a quiet file': {
      app: `${HEAD} import { KEY } from './key'; ({ say: t })[KEY]('a')`,
      key: `export const KEY = 'say'`,
    },
    'a translator under another name, two imports away': {
      ...SAY,
      again: `export { say as tell } from "./say"`,
      app: `import { tell } from './again'; tell('a')`,
    },
    'an import with a comment in it': { ...SAY, app: `import { say } from /**/ './say'; say('a')` },
    'an import with an escape': { ...SAY, app: `import { say } from './s\\x61y'; say('a')` },
    require: { ...SAY, app: `require('./say').say('a')` },
    'import()': { ...SAY, app: `(await import('./say')).say('a')` },
    'an auto-import': { ...SAY, app: `say('a')` },
    'a name with an escape': { app: `\\u0069ntl.\\u0066ormatMessage({ id: 'a' })` },
    'a translator that is handed to a quiet file': {
      app: `${HEAD} import { row } from './row'; row({ say: t })`,
      row: `export const row = ({ say }) => say('a')`,
    },
    'one that is handed on and on': {
      app: `${HEAD} import { one } from './one'; one(t)`,
      one: `import { two } from './two'; export const one = (x) => two(x)`,
      two: `import { three } from './three'; export const two = (x) => three(x)`,
      three: `export const three = (x) => x('a')`,
    },
    'one that a quiet file gives back': {
      app: `${HEAD} import { same } from './same'; same(t)('a')`,
      same: `export const same = (x) => x`,
    },
    'one that a quiet file keeps for another': {
      app: `${HEAD} import { keep } from './store'; keep(t)`,
      store: `let kept; export function keep(x) { kept = x } export const take = () => kept`,
      other: `import { take } from './store'; take()('a')`,
    },
    'a quiet value that is known by its name': {
      app: `import { make } from './make'; const intl = make(); intl.$t({ id: 'a' })`,
      make: `export const make = () => window.shared`,
    },
    'a quiet function behind useMemo': {
      app: `${HEAD} import { make } from './make'; useMemo(make)(t)`,
      make: `export const make = () => (x) => x('a')`,
    },
  }),
)('skimming finds %s', ([, files]) => {
  expect(usesIn(appOf(files)).flatMap(({ ids }) => ids)).toContain('a');
});

test('skimming finds the calls of a wrapper', () => {
  const cwd = appOf({ app: `say('a')` }, { wrappers: { say: 't' } });
  expect(usesIn(cwd)).toMatchObject([{ ids: ['a'] }]);
});

test('a file that cannot name a message is not parsed, even if its functions are called', () => {
  const cwd = appOf({
    app: `${HEAD} import { sum } from './sum'; t('a', { n: sum([1]).toFixed() })`,
    sum: `import { add } from './add'; import x from 'x'; // Don't print \\t.\nexport const sum = (`,
    add: `export const add = (`,
  });
  const app = new App(openProject({ cwd }));
  expect(app.skim().modules.map((module) => app.nameOf(module))).toEqual([
    'src/app.ts',
    'src/i18n.ts',
  ]);
});

test('a broken quiet file is reported if an id comes from it, and always when pruning', async () => {
  const ids = `export const ID = (`;
  const unread = { rule: 'unread-source', file: 'src/ids.ts' };
  const cwd = appOf({ app: `${HEAD} import { ID } from './ids'; t(ID)`, ids });
  expect((await extract({ cwd })).diagnostics).toMatchObject([unread]);
  const other = appOf({ app: `${HEAD} t('old')`, ids });
  expect((await extract({ cwd: other })).diagnostics).toEqual([]);
  expect((await extract({ cwd: other, prune: true })).diagnostics).toMatchObject([unread]);
});
