import { createHash } from 'node:crypto';
import { findStaleTranslations, openProject } from '@mf2kit/project/internal';
import { expect, test } from 'vitest';
import { projectWith } from './test-support/project.js';

const FILES =
  '.input {$n :number minimumFractionDigits=1 signDisplay=never} .match $n 0 {{None}} one {{{#b}A{/b} file}} * {{{$n} files}}';
const EN = { bye: 'Goodbye', files: FILES, 'say "hi"\n': 'Hi, {$name :string}' };
const PL = { bye: 'Pa', files: 'Pliki: {#b}{$n}{/b}', 'say "hi"\n': 'Hej, {$name}' };

/** As the first release with a record wrote it. Never change it. */
const VERSION_1 = String.raw`# Which source text each translation was made from. mf2 writes this file. Commit it.
# In a merge conflict, keep the lines of both sides.
version 1

de

pl
pl "bye" EokBIj Q7kjGR imported
pl "files" IvKSVV Zdt8ht
pl "fresh" - - sent=GP3VSb
pl "say \"hi\"\n" 74MpRu K_N0_B
`;

async function recorded() {
  const project = projectWith({ en: EN, pl: PL });
  await project.status({ accept: true });
  return project;
}

const staleIn = async (project, options) => (await project.status(options))[0].stale;

function checkOf({ cwd }) {
  const found = [];
  findStaleTranslations({ catalog: openProject({ cwd }).catalog(), isWanted: () => true }, (each) =>
    found.push(each),
  );
  return found;
}

test('a record of version 1 opens whole', async () => {
  const project = projectWith({ en: { ...EN, fresh: 'New' }, pl: PL, 'mf2.lock': VERSION_1 });
  expect(await project.status()).toMatchObject([{ stale: ['bye'], unrecorded: 0 }]);
  project.set('en', { bye: 'Bye' });
  expect(await staleIn(project)).toEqual([]);
  await project.export('icu', { locales: ['pl', 'fi'] });
  expect(project.read('locales/mf2.lock').replace(/\nfi\n(fi .*\n)*/, '')).toBe(VERSION_1);
});

test('the fingerprint of a text is the start of its SHA-256', async () => {
  const [source, translation] = ['Goodbye', 'Pa'].map((text) =>
    createHash('sha256').update(text).digest('base64url').slice(0, 6),
  );
  expect((await recorded()).read('locales/mf2.lock')).toContain(
    `\npl "bye" ${source} ${translation}\n`,
  );
});

test('with no record nothing is stale, and nothing is written until it is asked for', async () => {
  const project = projectWith({ en: EN, pl: PL });
  expect(await project.status()).toMatchObject([{ translated: 3, stale: [], unrecorded: 3 }]);
  expect([checkOf(project), project.has('locales/mf2.lock')]).toEqual([[], false]);
});

test.for([
  ['a word', FILES.replace('files}}', 'documents}}')],
  ['a space', FILES.replace('{{None}}', '{{None }}')],
  ['a key', FILES.replace('0 {{', '2 {{')],
  ['an option', FILES.replace('never', 'always')],
  ['markup', FILES.replaceAll('b}', 'i}')],
])('a change of %s makes a translation stale', async ([, files]) => {
  const project = await recorded();
  project.set('en', { files });
  expect(await staleIn(project)).toEqual(['files']);
  expect(checkOf(project)).toMatchObject([
    { rule: 'stale-translation', file: 'locales/pl.json', line: 3, id: 'files' },
  ]);
});

test.for([
  ['the layout', { files: FILES.replaceAll('}} ', '}}\n  ').replace(':number', '  :number  ') }],
  [
    'quotes',
    { files: FILES.replace('never', '|never|').replace(' one', ' |one|'), bye: '{{Goodbye}}' },
  ],
  ['the order of options', { files: FILES.replace(/(min\S+) (sign\w+=never)/, '$2 $1') }],
  ['the order of variants', { files: `${FILES.replace(' 0 {{None}}', '')} 0 {{None}}` }],
  ['an attribute', { files: FILES.replace('never', 'never @type=number') }],
  ['the description', { bye: { message: 'Goodbye', description: 'On leaving' } }],
])('a change of %s does not', async ([, messages]) => {
  const project = await recorded();
  project.set('en', messages);
  expect([await staleIn(project), checkOf(project)]).toEqual([[], []]);
});

test('an edit by hand leaves a translation stale until it is accepted', async () => {
  const project = await recorded();
  project.set('en', { bye: 'Farewell', files: 'Files: {#b}{$n}{/b}' });
  project.set('pl', { bye: 'Żegnaj' });
  expect(checkOf(project)[0].suggestion).toContain('if your edit has brought it up to date');
  await project.export('po');
  expect(await project.status({ accept: ['bye'] })).toMatchObject([
    { accepted: ['bye'], stale: ['files'] },
  ]);
  expect(await staleIn(project)).toEqual(['files']);
  await expect(project.status({ accept: ['byee'] })).rejects.toThrow('did you mean bye?');
});

test('a merge may leave both sides, their markers and CRLF', async () => {
  const project = await recorded();
  const [theirs] = /^pl "bye".*\n/m.exec(project.read('locales/mf2.lock'));
  project.set('en', { bye: 'Farewell' });
  await project.status({ accept: true });
  project.edit('locales/mf2.lock', (text) =>
    text
      .replace(/^pl "bye".*\n/m, `<<<<<<< HEAD\n${theirs}=======\n$&>>>>>>> other\n`)
      .replaceAll('\n', '\r\n'),
  );
  expect(await staleIn(project)).toEqual([]);
  await project.export('po');
  expect(project.read('locales/mf2.lock').match(/"bye"|<<<</g)).toEqual(['"bye"']);
});

test('it forgets a message that is gone', async () => {
  const project = await recorded();
  project.set('en', { bye: undefined });
  await project.export('po');
  expect(project.read('locales/mf2.lock')).not.toContain('bye');
});

test.for([
  ['version 2\n', 'locales/mf2.lock:1:1: The record has version 2, which a newer mf2kit wrote'],
  ['version 1\npl "bye" x\n', 'locales/mf2.lock:2:1: The line is not one of a record'],
])('%j is refused, and not written over', async ([text, reason]) => {
  const project = projectWith({ en: EN, pl: PL, 'mf2.lock': text });
  await expect(project.export('po')).rejects.toThrow(reason);
  expect(project.read('locales/mf2.lock')).toBe(text);
});

test('it is not taken for a file of the catalogue', async () => {
  const { places, leftOut } = openProject({ cwd: (await recorded()).cwd }).catalog();
  expect([places.map(({ file }) => file), leftOut]).toEqual([
    ['locales/en.json', 'locales/pl.json'],
    [],
  ]);
});
