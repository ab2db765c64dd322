import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardId, translatedMessage } from './test-support/arbitraries.js';
import { FORMATS, projectWith, rulesOf } from './test-support/project.js';
import { runTool, validateWithTools } from './test-support/tools.js';

test.for(FORMATS.slice(1))(
  '%s is valid for generated messages, translated or not, and for none',
  async (format) => {
    const samples = fc.sample(fc.tuple(awkwardId, translatedMessage), 100);
    const messagesOf = (side) =>
      Object.fromEntries(samples.map(([id, each], at) => [`${id}${at}`, each[side]]));
    const project = projectWith({
      en: messagesOf('source'),
      pl: messagesOf('translation'),
      fr: {},
      'en-GB': {},
    });
    const all = await project.export(format, { locales: ['pl', 'fr'] });
    const none = await project.export(format, { locales: ['en-GB'], pending: true });
    expect([all.files[0].messages > 50, none.files[0].messages]).toEqual([true, 0]);
    validateWithTools(
      format,
      [...all.files, ...none.files].map(({ file }) => file),
      project.cwd,
    );
  },
);

test('the validators refuse what is wrong', async () => {
  const project = projectWith({ en: { a: 'Hi {$name}' }, pl: { a: 'Hej {$name}' } });
  for (const format of FORMATS.slice(1)) {
    const [{ file }] = (await project.export(format)).files;
    project.edit(file, (text) =>
      text.replace('Hej {name}', 'Hej {imie}').replace('"translated"', '"done"'),
    );
    expect(() => validateWithTools(format, [file], project.cwd)).toThrow(/imie|name|done/);
  }
});

const EN = {
  'Log in: <0>now</0>': 'Log in: {#a href=$url}now{/a}{#br /}',
  'mail.files':
    '.input {$n :number} .match $n one {{{$who} has a file}} * {{{$who} has {$n} files}}',
  long: `${'A long text with "quotes" & spaces.  '.repeat(5)}\nThe end `,
  same: 'Open',
  again: 'Open',
  braces: 'Type \\{name\\} or <b>',
  missing: 'Not translated',
};
const PL = {
  'Log in: <0>now</0>': 'Zaloguj się: {#a href=$url}teraz{/a}{#br /}',
  'mail.files':
    '.input {$n :number} .match $n one {{{$who} ma plik}} few {{{$who} ma {$n} pliki}} many {{{$who} ma {$n :integer} plików}} * {{{$who} ma {$n} pliku}}',
  long: `${'Długi tekst z "cudzysłowem" & spacjami.  '.repeat(5)}\nKoniec `,
  same: 'Otwórz',
  again: 'Otwarte',
  braces: 'Wpisz \\{name\\} lub <b>',
};

const QUIET = '--progress=none';

test.for([
  ['po', 'msgcat', 'msgcat --sort-output --width=30 --no-location pl.po -o back.po'],
  ['po', 'msgcat --indent', 'msgcat --indent --strict pl.po -o back.po'],
  [
    'po',
    'msgmerge',
    'msgfilter -i pl.po -o empty.pot --keep-header sed d; msgmerge -q pl.po empty.pot -o back.po',
  ],
  ['po', 'msgconv', 'msgconv --to-code=ISO-8859-2 pl.po -o back.po'],
  ['po', 'msgattrib', 'msgattrib --translated pl.po -o back.po'],
  ['po', 'msgfmt and msgunfmt', 'msgfmt pl.po -o pl.mo; msgunfmt pl.mo -o back.po'],
  ['po', 'po2xliff', `po2xliff ${QUIET} pl.po back.xlf`],
  [
    'po',
    'po2xliff and xliff2po',
    `po2xliff ${QUIET} pl.po pl.xlf; xliff2po ${QUIET} pl.xlf back.po`,
  ],
  ['po', 'pogrep', `pogrep ${QUIET} -e . pl.po back.po`],
  ['xliff12', 'pogrep', `pogrep ${QUIET} -e . pl.xlf back.xlf`],
  ['xliff12', 'pomerge', `pomerge ${QUIET} -t pl.xlf -i pl.xlf -o back.xlf`],
  ['xliff12', 'xliff2po', `xliff2po ${QUIET} pl.xlf back.po`],
  ['xliff12', 'xmllint', 'xmllint --format --encode UTF-16 pl.xlf -o back.xlf'],
  ['xliff20', 'xmllint', 'xmllint --format --encode ISO-8859-2 pl.xlf -o back.xlf'],
])('%s imports the same after %s', async ([format, , commands]) => {
  const project = projectWith({ en: EN, pl: PL });
  await project.export(format);
  for (const command of commands.split('; ')) runTool(`${project.cwd}/out`, command.split(' '));
  const returned = `returned/pl.${/back\.(\w+)$/.exec(commands)[1]}`;
  runTool(project.cwd, ['install', '-D', `out/${/back\.\w+$/.exec(commands)}`, returned]);
  expect(await project.import({ paths: [returned] })).toMatchObject({
    diagnostics: [],
    written: [],
  });
  project.remove('locales/pl.json');
  expect(rulesOf(await project.import({ paths: [returned] }))).toEqual([]);
  expect(project.messages('pl')).toEqual(PL);
});
