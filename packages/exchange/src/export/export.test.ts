import { po } from 'gettext-parser';
import { expect, test } from 'vitest';
import { FORMATS, projectWith, rulesOf } from '../test-support/project.js';

const plural = (call) => `.input {$n ${call}} .match $n one {{A file}} * {{{$n} files}}`;

/** The entries of the PO export, as gettext's parser reads them. */
async function unitsOf(source, locale, translation) {
  const project = projectWith({
    en: { a: source },
    ...(translation && { [locale]: { a: translation } }),
  });
  await project.export('po', { locales: [locale] });
  const { translations } = po.parse(project.read(`out/${locale}.po`));
  return Object.values(translations)
    .flatMap(Object.values)
    .filter(({ msgctxt }) => msgctxt)
    .map(({ msgctxt, msgid, msgstr, comments }) => ({
      id: msgctxt,
      source: msgid,
      target: msgstr[0],
      note: comments.extracted,
      flag: comments.flag ?? '',
    }));
}

const idsOf = async (...args) => (await unitsOf(...args)).map(({ id }) => id);

test.for(
  ['pl', 'ar', 'ja', 'cy', 'cs', 'fr', 'lv', 'ga'].flatMap((locale) => [
    [locale, 'cardinal'],
    [locale, 'ordinal'],
  ]),
)('%s gets each of its %s forms, with numbers that take it', async ([locale, type]) => {
  const rules = new Intl.PluralRules(locale, { type });
  const units = await unitsOf(
    plural(type === 'ordinal' ? ':number select=ordinal' : ':number'),
    locale,
  );
  const categories = units.map(({ id }) => id.replace('a::n.', ''));
  expect(categories.toSorted()).toEqual(rules.resolvedOptions().pluralCategories.toSorted());
  units.forEach(({ note }, at) => {
    const samples = /When n is (.*?)(\.{3})?( \(|\n)/.exec(note)[1].split(', ').map(Number);
    expect(new Set(samples.map((each) => rules.select(each)))).toEqual(new Set([categories[at]]));
  });
});

test.for([
  ['whole numbers need no form for fractions', plural(':integer'), 'pl', ['one', 'few', 'many']],
  [
    'an exact 1 is all of Polish "one"',
    plural(':number').replace('one', '1'),
    'pl',
    ['1', 'few', 'many', 'other'],
  ],
  [
    'but not of the Russian',
    plural(':number').replace('one', '1'),
    'ru',
    ['1', 'one', 'few', 'many', 'other'],
  ],
  [
    'numbered things are no plural',
    '.input {$n :integer} .match $n 1 {{Mon}} 2 {{Tue}} * {{Other}}',
    'ar',
    ['1', '2', 'other'],
  ],
])('%s', async ([, source, locale, keys]) => {
  expect(await idsOf(source, locale)).toEqual(keys.map((key) => `a::n.${key}`));
});

test('a form that is also for 21 starts from a text that shows the number', async () => {
  expect((await unitsOf(plural(':number'), 'pl'))[0].source).toBe('A file');
  expect((await unitsOf(plural(':number'), 'ru'))[0].source).toBe('{n} files');
});

test('two selectors on one number give only the forms that a number can reach', async () => {
  const source =
    '.input {$n :integer} .local $m = {$n :offset subtract=1} .match $n $m 0 * {{a}} 1 * {{b}} * one {{c}} * * {{{$m} d}}';
  expect(await idsOf(source, 'ja')).toEqual([
    'a::n.0::m.other',
    'a::n.1::m.other',
    'a::n.other::m.other',
  ]);
});

test('a second number gets its forms only where it matters', async () => {
  const source =
    '.input {$a :number} .input {$b :number} .match $a $b 0 * {{None}} * one {{{$a} in one}} * * {{{$a} in {$b}}}';
  expect((await idsOf(source, 'de')).filter((id) => id.includes('a.0'))).toEqual([
    'a::a.0::b.other',
  ]);
});

test('two expressions on one variable get two names, each with a sample', async () => {
  const [{ source, note }] = await unitsOf('{$when :date length=long} at {$when :time}', 'de');
  expect(source).toBe('{when_date} at {when_time}');
  expect(note).toContain('{when_date} looks like 14. März 2025\n{when_time} looks like 15:09');
});

test('a translation goes out with its own selector and options', async () => {
  const translation =
    '.input {$g :string} .match $g f {{Była {$d :date length=long}}} * {{Był {$d :date}}}';
  expect(await unitsOf('.input {$g} {{Was here {$d :date}}}', 'pl', translation)).toMatchObject([
    { id: 'a::g__string.f', source: 'Was here {d}', target: 'Była {d__date_slength_elong}' },
    { id: 'a::g__string.other', source: 'Was here {d}', target: 'Był {d}' },
  ]);
});

test("a translation without the source's declaration has the source's tokens", async () => {
  expect(await unitsOf(plural(':number'), 'ja', '{$n} 件')).toMatchObject([
    { id: 'a::n.other', target: '{n} 件' },
  ]);
});

test('the forms that a translation lacks are marked', async () => {
  const units = await unitsOf(
    plural(':number'),
    'pl',
    '.input {$n :number} .match $n one {{Plik}} * {{{$n} plików}}',
  );
  expect(units.filter(({ flag }) => flag.includes('fuzzy')).map(({ id }) => id)).toEqual([
    'a::n.few',
    'a::n.many',
  ]);
});

test.for(FORMATS)(
  '%s has the description, and only what is pending if so asked',
  async (format) => {
    const en = {
      done: 'Done',
      old: 'Old',
      bad: 'Bad',
      fresh: { message: 'New', description: 'On a <button>' },
    };
    const project = projectWith({
      en,
      pl: { done: 'Gotowe', old: 'Stare', bad: '{$oops}' },
      'en-XA': {},
    });
    await project.status({ accept: true });
    project.set('en', { old: 'Older' });
    const result = await project.export(format, { pending: true });
    expect(result.files.filter(({ locale }) => locale !== 'en')).toMatchObject([
      { locale: 'pl', messages: 3, pending: 3 },
    ]);
    expect(rulesOf(result)).toEqual(['warning broken-translation bad']);
    for (const { file } of result.files) {
      expect(project.read(file)).toMatch(/On a (<|&lt;)button/);
      expect(project.read(file)).not.toContain('Done');
    }
  },
);

test('what cannot go out is reported by id, and the rest goes', async () => {
  const names = [...'abcdefghijk'];
  const huge = `${names.map((name) => `.input {$${name} :string}`).join(' ')} .match $${names.join(' $')} ${'x '.repeat(11)}{{a}} ${'* '.repeat(11)}{{b}}`;
  const result = await projectWith({
    en: { huge, broken: '{', fine: 'Hi' },
    pl: {},
    de: {},
  }).export('po', { locales: ['pl'] });
  expect(rulesOf(result)).toEqual(['error limit huge', 'error syntax-error broken']);
  expect(result.files[0].messages).toBe(1);
});

test.for([
  [{ out: 'locales' }, 'would be taken for a part of the catalogue'],
  [{ locales: ['../x'] }, '"../x" is not a locale'],
  [{ locales: ['en'] }, 'en is the source locale'],
  [{ format: 'csv' }, 'There is no format "csv"'],
])('%j is refused', async ([options, reason]) => {
  await expect(projectWith({ en: { a: 'A' }, pl: {} }).export('icu', options)).rejects.toThrow(
    reason,
  );
});

test('a file that cannot be read is not exported as untranslated', async () => {
  await expect(projectWith({ en: { a: 'A' }, pl: '{ "a": ' }).export('po')).rejects.toThrow(
    'locales/pl.json:1:',
  );
});
