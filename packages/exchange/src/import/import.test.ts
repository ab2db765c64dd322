import { describe, expect, test } from 'vitest';
import { EXTENSIONS, FORMATS, projectWith, rulesOf } from '../test-support/project.js';
import { translate, withoutNotes, withTokens } from '../test-support/translate.js';

const FILES = '.input {$n :number} .match $n one {{A file}} * {{{$n} files}}';
const EN = {
  hello: 'Hello, {#b}{$name}{/b}!',
  bye: 'Goodbye',
  price: 'Only {$price :currency currency=EUR}',
};

async function exported(format, locales, options) {
  const project = projectWith({ en: EN, pl: { bye: 'Pa' }, ...locales });
  await project.export(format, options);
  const path = `out/pl.${EXTENSIONS[format]}`;
  const answer = (texts) =>
    project.edit(path, (file) =>
      Object.entries(texts).reduce(
        (each, [id, text]) => translate(each, id, withTokens(format, text)),
        file,
      ),
    );
  return { project, path, answer };
}

describe.for(FORMATS)('%s', (format) => {
  test('a translation is rebuilt with the options of its source', async () => {
    const { project, answer } = await exported(format);
    answer({ hello: '<b>{name}</b>, cześć!', price: 'Tylko {price}' });
    const result = await project.import();
    expect(result.diagnostics).toEqual([]);
    expect(result.files).toMatchObject([{ locale: 'pl', added: 2, unchanged: 1 }]);
    expect(project.messages('pl')).toEqual({
      hello: '{#b}{$name}{/b}, cześć!',
      bye: 'Pa',
      price: 'Tylko {$price :currency currency=EUR}',
    });
  });

  test.for([
    ['dropped-placeholder', 'Cześć, <b>ty</b>!', 'It drops {name}'],
    ['dropped-placeholder', 'Cześć, {name}!', 'It drops <b>'],
    ['invented-placeholder', 'Cześć, <b>{nmae}</b>!', 'The source has no {nmae}'],
    ['invented-placeholder', '<i>Cześć</i>, <b>{name}</b>!', 'The source has no <i>'],
    ['extra-variable', 'Cześć, <b>{name}</b> {city__string}!', '$city will have no value'],
  ])('%s is left out with its line, and the rest goes in: %s', async ([rule, text, reason]) => {
    const { project, path, answer } = await exported(format);
    answer({ hello: text, bye: 'Żegnaj' });
    const { diagnostics } = await project.import();
    const line =
      project
        .read(path)
        .split('\n')
        .findIndex((each) => each.includes('Cześć')) + 1;
    expect(diagnostics).toMatchObject([{ rule, severity: 'error', file: path, line, id: 'hello' }]);
    expect(diagnostics[0].message).toContain(reason);
    expect(project.messages('pl')).toEqual({ bye: 'Żegnaj' });
  });

  test.for(['', ' '])('the target %j erases nothing', async (text) => {
    const { project, answer } = await exported(format);
    answer({ bye: text });
    expect(await project.import()).toMatchObject({ diagnostics: [], written: [] });
  });

  test('an unknown id is reported, and never names a file', async () => {
    const { project, path } = await exported(format);
    project.edit(path, (file) => file.replaceAll('bye', '../../bye'));
    expect(await project.import()).toMatchObject({
      diagnostics: [{ rule: 'unknown-id', id: '../../bye' }],
      written: [],
    });
  });

  test('a dry run gives the changes and writes nothing', async () => {
    const { project, answer } = await exported(format);
    const record = project.read('locales/mf2.lock');
    answer({ bye: 'Żegnaj' });
    const { changes, written } = await project.import({ dryRun: true });
    expect(changes).toEqual([{ locale: 'pl', id: 'bye', before: 'Pa', after: 'Żegnaj' }]);
    expect(written).toEqual(['locales/pl.json', 'locales/mf2.lock']);
    expect([project.messages('pl'), project.read('locales/mf2.lock')]).toEqual([
      { bye: 'Pa' },
      record,
    ]);
  });

  describe.for([
    ['with its notes', () => {}],
    ['without its notes', (project, path) => project.edit(path, withoutNotes)],
    ['without the record', (project) => project.remove('locales/mf2.lock')],
  ])('%s', ([, lose]) => {
    test('a translation that changed at home is kept, unless it is to be overwritten', async () => {
      const { project, path, answer } = await exported(format);
      answer({ bye: 'Żegnaj' });
      lose(project, path);
      project.set('pl', { bye: 'Pa pa' });
      expect(rulesOf(await project.import())).toEqual(['error conflict bye']);
      expect(project.messages('pl').bye).toBe('Pa pa');
      await project.import({ overwrite: true });
      expect(project.messages('pl').bye).toBe('Żegnaj');
    });

    test('so is one that was added at home', async () => {
      const { project, path, answer } = await exported(format);
      answer({ price: 'Tylko {price}' });
      lose(project, path);
      project.set('pl', { price: 'Za {$price :currency currency=EUR}' });
      expect(rulesOf(await project.import())).toEqual(['error conflict price']);
    });

    test('a translation of an older source goes in as stale', async () => {
      const { project, path, answer } = await exported(format);
      answer({ price: 'Tylko {price}' });
      lose(project, path);
      project.set('en', { price: 'From {$price :currency currency=EUR}' });
      expect(rulesOf(await project.import())).toEqual(['warning older-source price']);
      expect((await project.status())[0].stale).toEqual(['price']);
    });

    test('a translator can correct what an earlier import brought', async () => {
      const { project, path, answer } = await exported(format);
      lose(project, path);
      for (const bye of ['Żegnaj', 'Do widzenia']) {
        answer({ bye });
        expect(rulesOf(await project.import())).toEqual([]);
        expect(project.messages('pl').bye).toBe(bye);
      }
    });
  });

  test('what the translator left alone does not undo an edit at home, even after another export', async () => {
    const { project } = await exported(format);
    project.set('pl', { bye: 'Pa pa' });
    await project.export(format, { out: 'later' });
    expect(rulesOf(await project.import())).toEqual(['warning changed-here bye']);
    expect(project.messages('pl').bye).toBe('Pa pa');
  });

  test('with neither notes nor record, a replaced translation is reported', async () => {
    const { project, path, answer } = await exported(format);
    answer({ bye: 'Żegnaj' });
    project.edit(path, withoutNotes);
    project.remove('locales/mf2.lock');
    expect(rulesOf(await project.import())).toEqual(['warning no-record bye']);
  });

  test('a stale translation stays so if it comes back untouched, and not if it is changed', async () => {
    const { project, answer } = await exported(format);
    project.set('en', { bye: 'Farewell' });
    await project.export(format);
    expect(await project.import()).toMatchObject({ diagnostics: [], written: [] });
    expect((await project.status())[0].stale).toEqual(['bye']);
    answer({ bye: 'Żegnaj' });
    expect(rulesOf(await project.import())).toEqual([]);
    expect((await project.status())[0].stale).toEqual([]);
  });

  test('a new language gets files like those of the source', async () => {
    const project = projectWith({
      'en/mail.yaml': '# Mail\ninbox:\n  title: Inbox\n',
      'pt/mail.yaml': 'x: y\n',
    });
    await project.export(format, { locales: ['pt_BR'] });
    project.edit(`out/pt-BR.${EXTENSIONS[format]}`, (file) =>
      translate(file, 'mail.inbox.title', 'Caixa'),
    );
    await project.import();
    expect(project.read('locales/pt-BR/mail.yaml')).toBe('inbox:\n  title: Caixa\n');
  });

  test('only the changed message is written, in the style of its file', async () => {
    const yaml = (bye) =>
      `# Polski\nprice: "Za {$price :currency   currency=EUR}"\n\nbye: '${bye}' # short\n`;
    const project = projectWith({ en: EN, 'pl.yaml': yaml('Pa') });
    await project.export(format);
    project.edit(`out/pl.${EXTENSIONS[format]}`, (file) => translate(file, 'bye', 'Żegnaj'));
    await project.import();
    expect(project.read('locales/pl.yaml')).toBe(yaml('Żegnaj'));
  });

  test.for(['utf-8', 'utf-16le', 'utf-16be'])(
    'it reads %s with a byte-order mark and CRLF',
    async (encoding) => {
      const { project, path, answer } = await exported(format);
      answer({ bye: 'Żegnaj 👋' });
      const text = `\ufeff${project.read(path).replaceAll('\n', '\r\n')}`;
      const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
      project.write(path, encoding === 'utf-16be' ? bytes.swap16() : bytes);
      await project.import();
      expect(project.messages('pl')).toEqual({ bye: 'Żegnaj 👋' });
    },
  );

  test('one damaged file stops the whole import', async () => {
    const { project, path, answer } = await exported(format, { de: { bye: 'Tschüss' } });
    answer({ bye: 'Żegnaj' });
    const other = path.replace('pl', 'de');
    project.edit(other, (file) => file.slice(0, file.indexOf('Tschüss') + 3));
    await expect(project.import()).rejects.toThrow(new RegExp(`^${other}:\\d+:\\d+: `));
    expect(project.messages('pl').bye).toBe('Pa');
  });
});

describe.for(FORMATS.slice(1))('the forms of a message in %s', (format) => {
  const FORMS = {
    'files::n.one': 'Plik',
    'files::n.few': '{n} pliki',
    'files::n.many': '{n} plików',
    'files::n.other': '{n} pliku',
  };
  const POLISH =
    '.input {$n :number} .match $n one {{Plik}} few {{{$n} pliki}} many {{{$n} plików}} * {{{$n} pliku}}';
  const exportFiles = (pl = {}) => exported(format, { en: { files: FILES }, pl });

  test('they become one message, laid out like its source', async () => {
    const { project, answer } = await exportFiles();
    answer(FORMS);
    expect(rulesOf(await project.import())).toEqual([]);
    expect(project.messages('pl').files).toBe(POLISH);
  });

  test('a new translation needs all of them', async () => {
    const { project, answer } = await exportFiles();
    answer({ ...FORMS, 'files::n.few': '' });
    const { diagnostics } = await project.import();
    expect(diagnostics).toMatchObject([
      { rule: 'missing-form', message: expect.stringContaining('2, 3, 4, 22... (few)') },
    ]);
    expect(project.messages('pl')).toEqual({});
  });

  test('an empty one keeps its present text', async () => {
    const { project, answer } = await exportFiles({ files: POLISH });
    answer({ 'files::n.one': 'Jeden plik', 'files::n.few': '' });
    await project.import();
    expect(project.messages('pl').files).toBe(POLISH.replace('Plik', 'Jeden plik'));
  });

  test('one that stands for many numbers must show the number', async () => {
    const { project, path, answer } = await exportFiles();
    answer({ ...FORMS, 'files::n.few': 'Kilka plików' });
    const line =
      project
        .read(path)
        .split('\n')
        .findIndex((each) => each.includes('Kilka')) + 1;
    expect((await project.import()).diagnostics).toMatchObject([
      { rule: 'dropped-placeholder', line },
    ]);
  });

  test('one that the translation lacks is not made up by an edit of another', async () => {
    const lacking = '.input {$n :number} .match $n one {{Plik}} * {{{$n} plików}}';
    const { project, answer } = await exportFiles({ files: lacking });
    answer({ 'files::n.one': 'Jeden plik' });
    expect(rulesOf(await project.import())).toEqual(['warning missing-plural-category files']);
    expect(project.messages('pl').files).toBe(lacking.replace('Plik', 'Jeden plik'));
  });

  test('a rare one may stay empty', async () => {
    const project = projectWith({ en: { files: FILES } });
    await project.export(format, { locales: ['es'] });
    const forms = { one: 'Un archivo', other: withTokens(format, '{n} archivos') };
    for (const [key, text] of Object.entries(forms))
      project.edit(`out/es.${EXTENSIONS[format]}`, (file) =>
        translate(file, `files::n.${key}`, text),
      );
    await project.import();
    expect(project.messages('es').files).toBe(
      '.input {$n :number} .match $n one {{Un archivo}} * {{{$n} archivos}}',
    );
  });

  test('a translator can confirm a stale translation as it is', async () => {
    const { project, answer } = await exported(format);
    project.set('en', { bye: 'Farewell' });
    await project.export(format);
    answer({ bye: 'Pa' });
    expect(await project.import()).toMatchObject({
      files: [{ accepted: 1 }],
      written: ['locales/mf2.lock'],
    });
    expect((await project.status())[0].stale).toEqual([]);
  });

  test('an unreviewed text is left out, or goes in as stale', async () => {
    const { project, path, answer } = await exported(format);
    answer({ bye: 'Żegnaj' });
    project.edit(path, (file) =>
      file
        .replace('msgctxt "bye"', '#, fuzzy\n$&')
        .replace('<target state="translated">Ż', '<target state="needs-review-translation">Ż')
        .replace('<segment state="translated">', '<segment state="initial">'),
    );
    expect(await project.import()).toMatchObject({
      diagnostics: [{ rule: 'unreviewed' }],
      written: [],
    });
    await project.import({ unreviewed: true });
    expect([project.messages('pl').bye, (await project.status())[0].stale]).toEqual([
      'Żegnaj',
      ['bye'],
    ]);
  });
});

describe('the locale of a file', () => {
  const moved = async (locales, from, declared, path) => {
    const project = projectWith({
      en: { bye: 'Bye' },
      ...Object.fromEntries(locales.map((each) => [each, {}])),
    });
    await project.export(from, { locales: [locales[0]], out: 'sent' });
    const [{ file }] = (await project.export(from, { locales: [locales[0]], out: 'sent' })).files;
    const text = translate(project.read(file), 'bye', 'Pa');
    project.write(`out/${path}`, text.replace(/(?<=target-language=")[^"]*/, declared));
    return project;
  };

  test.for([
    ['pl', 'pl-PL'],
    ['pl', 'PL'],
    ['pt-BR', 'pt_br'],
    ['de-DE', 'de'],
    ['zh-Hans', 'zh-CN'],
    ['nb-NO', 'no'],
    ['he', 'iw'],
    ['sr-Latn', 'sr@latin'],
  ])('%s may be spelt %s', async ([locale, declared]) => {
    const project = await moved([locale], 'xliff12', declared, 'messages.xlf');
    expect((await project.import()).written).toContain(`locales/${locale}.json`);
  });

  test.for(['pl_PL.json', 'messages.pl.json', 'pl/messages.json', 'pl-PL/en.json', 'pl (1).json'])(
    'ICU has it in its path: %s',
    async (path) => {
      const project = await moved(['pl'], 'icu', '', path);
      expect((await project.import()).written).toContain('locales/pl.json');
    },
  );

  test.for([
    ['../../etc', 'messages.xlf', '"../../etc" is not a locale'],
    ['pl', 'de.xlf', 'says that it is for pl, but its name says de'],
    ['', 'messages.xlf', 'Neither the file nor its name gives a locale'],
    ['en', 'messages.xlf', 'is for the source locale'],
  ])('%j in %s is not guessed at', async ([declared, path, reason]) => {
    const project = await moved(['pl', 'de'], 'xliff12', declared, path);
    await expect(project.import()).rejects.toThrow(reason);
    expect((await project.import({ locale: 'pl' })).written).toContain('locales/pl.json');
  });
});

test('two files that disagree are reported', async () => {
  const { project, path } = await exported('po');
  project.write('out/second.po', translate(project.read(path), 'bye', 'Na razie'));
  project.edit(path, (file) => translate(file, 'bye', 'Żegnaj'));
  expect(rulesOf(await project.import())).toEqual(['error conflict bye']);
  expect(project.messages('pl').bye).toBe('Żegnaj');
});

test("the catalogue's own files are refused", async () => {
  const { project } = await exported('icu');
  await expect(project.import({ paths: ['locales'] })).rejects.toThrow('a part of the catalogue');
});
