import { describe, expect, test } from 'vitest';
import { catalogWith, rulesOf } from '../../test-support/catalog.js';
import { format } from '../../test-support/format.js';

const POLISH =
  'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);';
const po = (body, header = `Plural-Forms: ${POLISH}`) =>
  `msgid ""\nmsgstr "${header}\\n"\n\n${body}\n`;
const plural = (forms, comment = '#, c-format', ids = ['%d file', '%d files']) =>
  `${comment}\nmsgid "${ids[0]}"\nmsgid_plural "${ids[1]}"\n${forms.map((form, index) => `msgstr[${index}] "${form}"`).join('\n')}`;
const FORMS = ['jeden plik', '%d pliki', '%d plików'];

describe.for(['gettext', 'mf1'])('from %s', (from) => {
  test('a plural goes through Plural-Forms, and the msgids stand in for an empty source', async () => {
    const catalog = catalogWith({
      'pl.po': po(plural(FORMS)),
      'en.po': po(plural(['', '']), 'Language: en'),
    });
    const result = await catalog.convert({ from, verify: true });
    expect([new Set(rulesOf(result)), result.counts.exact]).toEqual([new Set(['renamed']), 2]);
    const print = (locale, count) =>
      format(catalog.messages(`${locale}.po`)['%d file'], { count }, locale);
    expect([1, 2, 5, 22, 112, 12_345].map((count) => print('pl', count))).toEqual([
      'jeden plik',
      '2 pliki',
      '5 plików',
      '22 pliki',
      '112 plików',
      '12345 plików',
    ]);
    expect([print('en', 1), print('en', 2)]).toEqual(['1 file', '2 files']);
    expect(catalog.text('pl.po')).not.toMatch(/msgid_plural|c-format/);
  });

  test.for([
    ['c', '%s has %d, 100%%', '{$arg1 :string} has {$arg2 :string}, 100%'],
    ['c', '%2$s, %1$lu {x}', '{$arg2 :string}, {$arg1 :string} \\{x\\}'],
    ['c', "%02d %'d", '{$arg1 :integer minimumIntegerDigits=2 useGrouping=never} {$arg2 :integer}'],
    [
      'c',
      '%.2f',
      '{$arg1 :number minimumFractionDigits=2 maximumFractionDigits=2 useGrouping=never}',
    ],
    ['python', "%(name)s''s <b>", "{$name :string}''s <b>"],
    ['python-brace', '{name} {0} {{x}}', '{$name :string} {$arg1 :string} \\{x\\}'],
    ['qt', '%2 of %1', '{$arg2 :string} of {$arg1 :string}'],
  ])('%s-format: %s', async ([flag, source, expected]) => {
    const catalog = catalogWith({
      'en.po': po(`#, ${flag}-format\nmsgid "a"\nmsgstr "${source}"`),
    });
    const { counts, verified } = await catalog.convert({ from, verify: true });
    expect([catalog.messages('en.po').a, counts.exact, verified.differing]).toEqual([
      expected,
      1,
      0,
    ]);
  });

  test.for(['%x', '%-10s', '%5d', '%e'])('%s has no MF2 form, and is reported', async (source) => {
    const catalog = catalogWith({ 'en.po': po(`#, c-format\nmsgid "a"\nmsgstr "${source}"`) });
    const result = await catalog.convert({ from, verify: true });
    expect([rulesOf(result).sort(), result.verified.unreported]).toEqual([
      ['differs', 'inexact', 'renamed'],
      0,
    ]);
    expect(catalog.messages('en.po').a).toContain('@gettext:format=');
  });

  test('a second run leaves alone what looks like a placeholder', async () => {
    const catalog = catalogWith({
      'en.po': po(`#, c-format\nmsgid "a"\nmsgstr "Write %%s or it''s"`),
    });
    await catalog.convert({ from });
    const once = catalog.text('en.po');
    await catalog.convert({ from });
    expect([catalog.text('en.po'), format(catalog.messages('en.po').a)]).toEqual([
      once,
      "Write %s or it''s",
    ]);
  });
});

test.for([
  [po(plural(FORMS.slice(0, 2))), 'has 2 plural forms, but nplurals is 3'],
  [po(plural(FORMS), 'Language: pl'), 'the file has no Plural-Forms'],
  [po(plural(FORMS.with(1, ''))), 'msgstr[1] is empty'],
  [po(plural(FORMS), 'Plural-Forms: nplurals=3; plural=alert(1);'), 'unexpected "alert"'],
])('a broken plural stays as it is (%#)', async ([text, words]) => {
  const catalog = catalogWith({ 'pl.po': text });
  const { diagnostics } = await catalog.convert({ from: 'gettext' });
  expect(diagnostics).toMatchObject([
    { severity: 'error', line: 7, message: expect.stringContaining(words) },
  ]);
  expect(catalog.text('pl.po')).toBe(text);
});

test('untranslated, fuzzy and obsolete entries stay as they are', async () => {
  const text = po(
    `${plural(['', '', ''])}\n\n#, fuzzy, c-format\nmsgid "b"\nmsgstr "%s"\n\n#~ msgid "c"\n#~ msgstr "%s"`,
  );
  const catalog = catalogWith({ 'pl.po': text });
  const { notes } = await catalog.convert({ from: 'gettext' });
  expect([catalog.text('pl.po'), notes]).toEqual([text, [expect.stringContaining('Fuzzy')]]);
});

test('a rule that does not fit the locale is reported, and verifying finds it', async () => {
  const result = await catalogWith({ 'de.po': po(plural(FORMS)) }).convert({
    from: 'gettext',
    verify: true,
  });
  expect(rulesOf(result)).toEqual(['renamed', 'inexact', 'differs']);
});

test('placeholders with no flag are converted from gettext, and reported from MF1', async () => {
  const files = {
    'en.po': po('msgid "Hi %s"\nmsgstr ""\n\n#, no-c-format\nmsgid "b"\nmsgstr "50% sure, %s"'),
  };
  const catalog = catalogWith(files);
  await catalog.convert({ from: 'gettext' });
  const messages = catalog.messages('en.po');
  expect([messages['Hi %s'], format(messages.b)]).toEqual(['Hi {$arg1 :string}', '50% sure, %s']);
  expect(rulesOf(await catalogWith(files).convert({ from: 'mf1' }))).toContain('other-library');
});

test('a kind of placeholder that is not known is reported', async () => {
  const catalog = catalogWith({ 'en.po': po('#, lisp-format\nmsgid "~A"\nmsgstr ""') });
  expect(rulesOf(await catalog.convert({ from: 'gettext' }))).toEqual(['inexact']);
});

test("Lingui's gettext plurals have MF1 in their forms", async () => {
  const comment = '#. js-lingui:icu=%7Bn%7D&pluralize_on=total';
  const text = po(plural(['<0>#</0> plik', '# pliki', '# plików'], comment, ['a', 'a_plural']));
  const catalog = catalogWith({ 'pl.po': text });
  const { verified } = await catalog.convert({ from: 'mf1', dialect: 'lingui', verify: true });
  expect([
    format(catalog.messages('pl.po').a, { total: 12_345 }, 'pl'),
    verified.differing,
  ]).toEqual(['12\u00a0345 plików', 0]);
  expect(catalog.messages('pl.po').a).toContain('one {{{#_0}{$total}{/_0} plik}}');
});
