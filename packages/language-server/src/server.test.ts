import { readCatalogText } from '@mf2kit/project/formats';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startClient } from './test-support/client.js';

let client;
beforeAll(async () => {
  client = await startClient();
});
afterAll(async () => {
  expect(await client.stop()).toBe(0);
});

const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);

describe('diagnostics', () => {
  test.for([
    ['hello.mf2', 'Hello\r\n😀 {$n :numbr}\r\n'],
    ['en.json', '{ "a": "\\u00e9\\n😀 {$n :numbr}" }'],
    ['en/mail.yaml', 'a: |\n  Hello\n  {$n :numbr}\n'],
  ])('stand at the fault in %s, and go when it is mended', async ([name, text]) => {
    const file = await client.project().open(name, text);
    expect(file.diagnostics).toMatchObject([{ code: 'unknown-function', severity: 1 }]);
    expect(file.document.getText(file.diagnostics[0].range)).toBe(':numbr');
    expect(await file.type('numbr', 'number')).toEqual([]);
  });

  test('compare the open text with the source locale on disk, whenever that changes', async () => {
    const project = client.project({ 'en.json': '{"a": "{$name}"}', 'pl.json': '{"a": "saved"}' });
    const file = await project.open('pl.json', '{"a": "{$who}"}');
    expect(codesOf(file.diagnostics)).toEqual(['missing-variable', 'extra-variable']);
    project.write('en.json', '{"a": "{$who}"}');
    expect(await file.notify('workspace/didChangeWatchedFiles', { changes: [] })).toEqual([]);
    project.write('en.json', '{"a": "{$who :date}"}');
    expect(codesOf(await file.type('$who', '$who :number'))).toEqual(['type-error']);
  });

  test("name together the missing messages of this file, and not another's", async () => {
    const project = client.project({
      'en/mail.json': '{"a": "", "b": "", "c": ""}',
      'en/shop.json': '{"z": ""}',
    });
    const { diagnostics } = await project.open('pl/mail.json', '{"a": ""}');
    expect(diagnostics).toMatchObject([
      { message: 'pl has no message "mail.b", "mail.c".', severity: 2 },
    ]);
  });

  test('name the converter once, in a file that is not converted', async () => {
    const text = '{"a": "Hi {{name}}", "b": "{{count}} items"}';
    const { diagnostics } = await client.project({ 'en.json': text }).open('pl.json', text);
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('--from i18next') }]);
  });

  test('follow the settings for files and empty translations', async () => {
    const project = client.project({
      'mf2.config.json':
        '{"files": "i18n/{namespace}_{locale}.json", "emptyTranslations": "missing"}',
      'i18n/mail_en.json': '{"a": "A", "b": "B"}',
    });
    const { diagnostics } = await project.open('i18n/mail_pl.json', '{"a": "", "b": null}');
    expect(diagnostics).toMatchObject([{ message: 'pl has no message "mail.a", "mail.b".' }]);
  });

  test('say why a file in the catalogue is not read', async () => {
    const files = {
      'mf2.config.json': '{"catalog": "l"}',
      'l/en.json': '{}',
      'l/german.json': '{}',
    };
    const { diagnostics } = await client.project(files).open('l/german.json', '{}');
    expect(codesOf(diagnostics)).toEqual(['unread-file']);
  });

  test('go on when the record of translations is damaged, and say so', async () => {
    const project = client.project({ 'en.json': '{"a": "A"}', 'mf2.lock': 'nonsense' });
    const { diagnostics } = await project.open('pl.json', '{"a": "{$n}"}');
    expect(diagnostics).toMatchObject([
      { code: 'extra-variable' },
      { message: expect.stringContaining('mf2.lock') },
    ]);
  });

  test('tell of broken JSON', async () => {
    const { diagnostics } = await client.project().open('en.json', '{"a": "x" "b": "y"}');
    expect(codesOf(diagnostics)).toEqual(['bad-catalog-file']);
  });

  test('cover a message that was never saved', async () => {
    const { diagnostics } = await client.open('untitled:Untitled-1', '{#b}', 'mf2');
    expect(codesOf(diagnostics)).toEqual(['unbalanced-markup']);
  });

  test('are cleared when the file is closed', async () => {
    const file = await client.project().open('a.mf2', '{');
    expect(file.diagnostics).toHaveLength(1);
    expect(
      await file.notify('textDocument/didClose', { textDocument: { uri: file.document.uri } }),
    ).toEqual([]);
  });

  test.for([
    ['whose name gives no locale', {}, 'settings.json'],
    [
      'outside the configured catalogue',
      { 'mf2.config.json': '{"catalog": "locales"}' },
      'data/en.json',
    ],
  ])('leave alone a file %s', async ([, files, name]) => {
    const file = await client.project(files).open(name, '{"a": "{‸", "b": 1}');
    expect([file.diagnostics, await file.request('hover')]).toEqual([[], null]);
  });

  test('follow the configuration and its plugins, and say when it is broken', async () => {
    const project = client.project({
      'mf2.config.json': '{"plugins": ["./shout.mjs"], "rules": {"unbalanced-markup": "error"}}',
      'shout.mjs': 'console.log("loaded"); export default { shout: () => ({ type: "string" }) };',
    });
    const file = await project.open('en.json', '{"a": "{x :shout}{#b}"}');
    expect(file.diagnostics).toMatchObject([{ code: 'unbalanced-markup', severity: 1 }]);
    project.write('mf2.config.json', '{"rules": {"unbalanced-markp": "off"}}');
    expect(await file.type('x', 'y')).toMatchObject([
      { message: expect.stringContaining('did you mean unbalanced-markup?') },
    ]);
  });
});

describe('completion', () => {
  test.for([
    ['a.mf2', '{$n :nu‸}', ':number', '{$n :number}'],
    [
      'en.json',
      '{"a": "\\"\\u00e9\\" {$n :number sign‸}"}',
      'signDisplay',
      '{"a": "\\"\\u00e9\\" {$n :number signDisplay}"}',
    ],
    ['en.json', '{"a": "{$n :number select=‸"}', 'exact', '{"a": "{$n :number select=exact"}'],
    ['pl.json', '{"a": "{$‸}"}', '$count', '{"a": "{$count}"}'],
    [
      'pl.yaml',
      'a: |\n  .input {$n :number}\n  .match $n\n  ‸\n  * {{}}\n',
      'few',
      'a: |\n  .input {$n :number}\n  .match $n\n  few\n  * {{}}\n',
    ],
  ])('in %s, %j takes %s', async ([name, marked, label, expected]) => {
    const file = await client.project({ 'en.json': '{"a": "{$count}"}' }).open(name, marked);
    const { textEdit } = (await file.request('completion')).find((item) => item.label === label);
    expect(TextDocument.applyEdits(file.document, [textEdit])).toBe(expected);
  });

  test.for([
    ['a.mf2', '{$n :number signDisplay=|al\nways| select=\nexact} {$\n}'],
    ['en.yaml', 'a: "{$n :num\\\n  ber signDisplay=\n  auto} {$\n  }"\n'],
    ['en.po', 'msgid "a"\nmsgstr "{$n :num"\n"ber signDisplay="\n"auto} {$"\n"n}"\n'],
  ])('in %s, a range is always on one line and holds the cursor', async ([name, text]) => {
    const file = await client.project().open(name, text);
    let count = 0;
    for (let offset = 0; offset <= text.length; offset++) {
      const position = file.document.positionAt(offset);
      for (const { textEdit } of await file.request('completion', { position })) {
        const { start, end } = textEdit.range;
        expect([start.line, end.line]).toEqual([position.line, position.line]);
        expect(start.character <= position.character && position.character <= end.character).toBe(
          true,
        );
        count++;
      }
    }
    expect(count).toBeGreaterThan(0);
  });

  test('offers nothing in a key of the file', async () => {
    const file = await client.project().open('en.json', '{"{$n :‸}": "{$n :}"}');
    expect(await file.request('completion')).toEqual([]);
  });
});

describe('hover', () => {
  test('shows the variant with a value that reaches it', async () => {
    const text =
      '{"a": ".input {$n :integer} .match $n one {{plik}} f‸ew {{{$n} pliki}} * {{plików}}"}';
    const { contents } = await (await client.project().open('pl.json', text)).request('hover');
    expect(contents.value).toBe('```text\n2 pliki\n```\n\nwith \\$n = 2');
  });

  test('keeps a translation from being read as Markdown', async () => {
    const { contents } = await (
      await client.project().open('a.mf2', '‸```\n![x](y)')
    ).request('hover');
    expect(contents.value).toBe('````text\n```\n![x](y)\n````');
  });
});

describe('semantic tokens', () => {
  async function tokensIn(name, text, method = 'full', params = {}) {
    const file = await client.project().open(name, text);
    const { data } = await file.request(`semanticTokens/${method}`, params);
    const { tokenTypes } = client.capabilities.semanticTokensProvider.legend;
    const tokens = [];
    for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
      column = data[at + 1] + (data[at] ? 0 : column);
      line += data[at];
      tokens.push(
        `${tokenTypes[data[at + 3]]} ${text.split('\n')[line].slice(column, column + data[at + 2])}`,
      );
    }
    return tokens.filter((token) => !token.startsWith('operator'));
  }

  test('cover the escapes of the file', async () => {
    expect(await tokensIn('en.json', '{"a": "\\n{$\\u00e9 :number}",\n"b": "{#b /}"}')).toEqual([
      'variable $\\u00e9',
      'function :number',
      'type #b',
    ]);
  });

  test.for([
    ['on one line', 'en.json', '{"a": "{$a}", "b": "x", "c": "y {$c}", "d": "{$a}"}'],
    ['in blocks', 'en.yaml', 'a: |\n  {$a}\nb: x\n  {$c}\nd: y {$a}\n'],
  ])('of several values %s', async ([, name, text]) => {
    expect(await tokensIn(name, text)).toEqual(['variable $a', 'variable $c', 'variable $a']);
  });

  test('are split at line ends', async () => {
    expect(await tokensIn('a.mf2', '{|a\nb|}')).toEqual(['number |a', 'number b|']);
  });

  test('can be had for a range', async () => {
    const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 9 } };
    expect(await tokensIn('en.yaml', 'a: x {$a}\nb: x {$b}\n', 'range', { range })).toEqual([
      'variable $b',
    ]);
  });
});

describe('formatting', () => {
  async function format(name, text) {
    const file = await client.project().open(name, text);
    const options = { tabSize: 2, insertSpaces: true };
    return TextDocument.applyEdits(file.document, await file.request('formatting', { options }));
  }

  test('lays out the messages, and leaves a broken one and the rest of the file', async () => {
    expect(await format('en.json', '{ "a":   "{ $n   :number }", "b": "{ $n" }')).toBe(
      '{ "a":   "{$n :number}", "b": "{ $n" }',
    );
  });

  test('leaves a file that cannot be read', async () => {
    const text = '{ "a": "{ $n }" "b": "" }';
    expect(await format('en.json', text)).toBe(text);
  });
});

describe('quick fixes', () => {
  async function fix(name, text) {
    const file = await client.project().open(name, text);
    const [{ range }] = file.diagnostics;
    const [action] = await file.request('codeAction', { range, context: { diagnostics: [] } });
    return {
      title: action.title,
      text: TextDocument.applyEdits(file.document, action.edit.changes[file.document.uri]),
    };
  }

  test('take a "did you mean"', async () => {
    expect(await fix('en.json', '{"a": "\\n{$n :numbr}"}')).toEqual({
      title: 'Change to :number',
      text: '{"a": "\\n{$n :number}"}',
    });
  });

  test.for([
    ['en.yaml', 'a: Item #1 of many\n', 'Item #1 of many'],
    ['de.po', 'msgid "a"\nmsgstr "\\"Hi\\" {na"\n"me}"\n', '"Hi" {$name}'],
  ])('mend %s', async ([name, text, source]) => {
    const { entries } = readCatalogText((await fix(name, text)).text, { file: name });
    expect(entries).toMatchObject([{ id: 'a', source }]);
  });

  test('leave a msgid as it is, since the app asks for it', async () => {
    const { text } = await fix('en.po', 'msgid "Hi {name}"\nmsgstr ""\n');
    expect(text).toBe('msgid "Hi {name}"\nmsgstr "Hi {$name}"\n');
  });

  const lines = ['.input {$n :integer}', '.match $n', 'one {{a}}', `* {{"b's"}}`];
  const mended = lines.toSpliced(3, 0, `few {{"b's"}}`);
  const block = (header, body, end = '\n') =>
    [`a: ${header}`, ...body.map((line) => `   ${line}`), 'z: z', ''].join(end);

  test.for([
    ['JSON', 'pl.json', (body) => JSON.stringify({ a: body.join('\n') })],
    ['a literal block', 'pl.yaml', (body) => block('|', body)],
    ['a literal block with CRLF', 'pl.yaml', (body) => block('|-', body, '\r\n')],
    ['single quotes', 'pl.yaml', (body) => `a: '${body.join(' ').replaceAll("'", "''")}'\n`],
    ['a plain scalar', 'pl.yaml', (body) => `a: ${body.join(' ')}\n`],
    ['a file of its own with CRLF', 'pl/a.mf2', (body) => `${body.join('\r\n')}\r\n`],
  ])('add a plural variant to %s, in its style', async ([, name, write]) => {
    expect(await fix(name, write(lines))).toEqual({
      title: 'Add the variant "few"',
      text: write(mended),
    });
  });

  test.for([
    ['a folded block', block('>-', lines), mended.join(' ')],
    [
      'a folded block with line breaks',
      block('>-', lines.flatMap((line) => [line, '']).slice(0, -1)),
      mended.join('\n'),
    ],
  ])('add a plural variant to %s, and leave the rest as it was', async ([, text, expected]) => {
    const { entries, errors } = readCatalogText((await fix('pl.yaml', text)).text, {
      file: 'pl.yaml',
    });
    expect([errors, entries.map(({ source }) => source)]).toEqual([[], [expected, 'z']]);
  });
});
