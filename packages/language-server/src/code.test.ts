import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { startClient } from './test-support/client.js';

let client;
beforeAll(async () => {
  client = await startClient();
});
afterAll(() => client.stop());

const HEAD = `import { Message, useTranslator } from './i18n';\nconst t = useTranslator();\n`;
const EN = { cart: { title: 'Cart', items: '{$n :integer} items' }, terms: '{#b}Terms{/b}' };

function app(files = {}, config = {}) {
  return client.project({
    'mf2.config.json': JSON.stringify({ catalog: 'locales', sources: ['src'], ...config }),
    'locales/en.json': JSON.stringify(EN, null, 2),
    'src/i18n.ts': `import { createPackedContext } from 'mf2kit/react';
      export const { MessageProvider, Message, useTranslator } = createPackedContext({});`,
    ...files,
  });
}

const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
const hasCodes = (codes) => (diagnostics) => expect(codesOf(diagnostics)).toEqual(codes);

describe.for([
  ['react', 'src/order.tsx', 'tea.each', 'locales/en.yaml', 'a pack'],
  ['next', 'app/[locale]/page.tsx', 'trip.title', 'locales/en', 'trip.title (en)'],
  ['react-intl', 'src/loans.tsx', 'loans', 'src/locale/en.json', 'books'],
  ['vue', 'src/booking.vue', 'booking.guests', 'locales/en', '.match $count'],
  ['svelte', 'src/booking.svelte', 'booking.guests', 'locales/en', '.match $count'],
])('in the example app for %s', ([name, path, id, sourceFile, shown]) => {
  async function opened() {
    const example = client.example(name);
    const text = example.read(path);
    const [written] = [...text.matchAll(new RegExp(`(['"])${id}\\1`, 'g'))].slice(-1);
    const cursor = written.index + 2;
    return [
      example,
      await example.open(path, `${text.slice(0, cursor)}‸${text.slice(cursor)}`),
      written[0],
    ];
  }

  test('an id is completed, shown and found in the catalogue', async () => {
    const [example, file] = await opened();
    expect(file.diagnostics).toEqual([]);
    const item = (await file.request('completion')).find(({ label }) => label === id);
    expect(file.document.getText(item.textEdit.range)).toBe(id);
    expect((await file.request('hover')).contents.value).toContain(shown);
    const [{ uri, range }] = await file.request('definition');
    expect(uri).toContain(example.uriOf(sourceFile));
    const text = example.read(decodeURIComponent(uri.slice(example.uriOf('.').length + 1)));
    expect(TextDocument.create(uri, '', 0, text).getText(range)).toContain(id.split('.').at(-1));
  });

  test('a misspelt id is an error at its place', async () => {
    const [, file, written] = await opened();
    const text = file.document.getText();
    const tail = text.slice(text.lastIndexOf(written));
    const diagnostics = await file.type(tail, tail.replace(id, `${id}x`));
    expect(codesOf(diagnostics)).toEqual(['unknown-message']);
    expect(file.document.getText(diagnostics[0].range)).toContain(`${id}x`);
  });
});

describe('completion', () => {
  test.for([
    [`t('‸')`, ['cart.title', 'cart.items', 'terms']],
    [`t('cart.‸`, ['cart.title', 'cart.items', 'terms']],
    [`t.scope('cart')('‸')`, ['title', 'items']],
    [`const a = <Message id="‸" />`, ['cart.title', 'cart.items', 'terms']],
    [`console.log('‸')`, []],
    [`t('terms', { a: '‸' })`, []],
  ])('at %s offers %j', async ([code, labels]) => {
    const file = await app().open('src/a.tsx', HEAD + code);
    expect((await file.request('completion')).map(({ label }) => label)).toEqual(labels);
  });

  test.for([`t('‸')`, `t("‸")`, 't(`‸`)', `const a = <Message id="‸" />`])(
    'at %s escapes an id so that the code names it',
    async (code) => {
      const id = 'It\'s "a" \\ `${b}` &amp;';
      const project = app({ 'locales/en.json': JSON.stringify({ [id]: 'Found' }) });
      const file = await project.open('src/a.tsx', HEAD + code);
      const [{ textEdit }] = await file.request('completion');
      const completed = TextDocument.applyEdits(file.document, [textEdit]);
      expect(await file.type(file.document.getText(), completed)).toEqual([]);
    },
  );
});

describe('hover', () => {
  test('shows the message, its description and each translation', async () => {
    const project = app({
      'locales/en.json': '{"a": {"message": "Hi", "description": "A greeting"}}',
      'locales/de.json': '{"a": "Hallo\\nWelt"}',
      'locales/de-AT.json': '{}',
    });
    const file = await project.open('src/a.ts', `${HEAD}t('‸a')`);
    expect((await file.request('hover')).contents.value).toBe(
      '```text\na (en)\nA greeting\n```\n\n---\n\n```mf2\nHi\n```\n\n---\n\n' +
        '```text\nde-AT  (falls back to de)\nde     Hallo\n       Welt\n```',
    );
  });

  test("keeps users' text inside its code fence", async () => {
    const text = '\n```\n![a](b) <img src=c>';
    const project = app({
      'locales/en.json': JSON.stringify({ a: { message: text, description: text } }),
      'locales/pl.json': JSON.stringify({ a: text }),
    });
    const { value } = (await (await project.open('src/a.ts', `${HEAD}t('‸a')`)).request('hover'))
      .contents;
    expect(value.replace(/^````\w+\n[^]*?\n````$|^---$/gm, '').trim()).toBe('');
    expect(value.match(/<img/g)).toHaveLength(3);
  });

  test('and the jump give each message that a computed id may name', async () => {
    const file = await app().open('src/a.ts', `${HEAD}t(\`ca‸rt.\${x}\`)`);
    expect((await file.request('hover')).contents.value).toMatch(
      /cart.title +Cart\ncart.items +\{/,
    );
    expect(await file.request('definition')).toMatchObject([
      { range: { start: { line: 2, character: 4 } } },
      { range: { start: { line: 3, character: 4 } } },
    ]);
  });
});

test.for([
  ['en.json', '\ufeff{"😀": "", "a": "A"}', { line: 0, character: 11 }],
  ['en.yaml', 'b: B\r\na: A\r\n', { line: 1, character: 0 }],
  ['en/a.mf2', 'A', { line: 0, character: 0 }],
])('the jump counts as an editor does in %s', async ([name, text, start]) => {
  const project = client.project({
    'mf2.config.json': '{"catalog": "l", "sources": ["*.js"]}',
    [`l/${name}`]: text,
  });
  const code = `import { useTranslator } from 'mf2kit/react';\r\n'😀'; useTranslator()('‸a')`;
  expect(await (await project.open('a.js', code)).request('definition')).toMatchObject([
    { uri: project.uriOf(`l/${name}`), range: { start } },
  ]);
});

describe('diagnostics in code', () => {
  test.for([
    [`t('cart.items')`, 'missing-value'],
    [`const a = <Message id="terms" />`, 'missing-component'],
    [`t(window.name)`, 'untraced-id'],
    [`t('terms'`, 'unread-source'],
  ])('%s has %s', async ([code, rule]) => {
    const file = await app().open('src/a.tsx', HEAD + code);
    await file.until(hasCodes([rule]));
  });

  test('follow the catalogue on disk, and its unsaved edits', async () => {
    const project = app();
    const file = await project.open('src/a.ts', `${HEAD}t('n‸ew')`);
    expect(codesOf(file.diagnostics)).toEqual(['unknown-message']);
    await project.change('locales/en.json', '{"new": "New"}');
    await file.until(hasCodes([]));

    const catalog = await project.open('locales/en.json', '\n\n{"new": "New {$a}"}');
    await file.until(hasCodes(['missing-value']));
    expect(await file.request('definition')).toMatchObject([{ range: { start: { line: 2 } } }]);
    await catalog.notify('textDocument/didClose', { textDocument: { uri: catalog.document.uri } });
    await file.until(hasCodes([]));
  });

  test('follow the file that an id is imported from', async () => {
    const project = app({ 'src/ids.ts': `export const id = 'cart.title';` });
    const file = await project.open('src/a.ts', `${HEAD}import { id } from './ids'; t(id)`);
    expect(file.diagnostics).toEqual([]);
    await project.change('src/ids.ts', `export const id = 'cart.items';`);
    await file.until(hasCodes(['missing-value']));

    // An editor that watches no files gets the change at the next save.
    project.write('src/ids.ts', `export const id = 'cart.title';`);
    await file.notify('textDocument/didSave', { textDocument: { uri: file.document.uri } });
    await file.until(hasCodes([]));
  });

  test('say once that the catalogue is missing', async () => {
    const file = await app({}, { catalog: 'absent' }).open('src/a.ts', `${HEAD}t('a'); t('b')`);
    expect(file.diagnostics).toMatchObject([{ message: expect.stringContaining('absent') }]);
  });

  test.for([
    ['outside sources', {}, 'scripts/a.ts'],
    ['of a project without sources', { sources: undefined }, 'src/a.ts'],
  ])('leave alone a file %s, and its colours', async ([, config, name]) => {
    const file = await app({}, config).open(name, `${HEAD}t('‸nope')`);
    expect(file.diagnostics).toEqual([]);
    for (const method of ['completion', 'hover', 'definition', 'semanticTokens/full', 'formatting'])
      expect(await file.request(method)).toBe(null);
  });
});

test('unused messages are faded in the source locale, unless the code leaves doubt', async () => {
  const project = app({ 'src/a.ts': `${HEAD}t(\`cart.\${x}\`)` });
  const file = await project.open('locales/en.json', project.read('locales/en.json'));
  const textOf = ({ range }) => file.document.getText(range);
  const areUnused = (keys) => (diagnostics) => expect(diagnostics.map(textOf)).toEqual(keys);
  await file.until(areUnused(['"terms"']));
  expect(await file.type('"terms"', '"rules"')).toMatchObject([
    { code: 'unused-message', tags: [1] },
  ]);
  await project.change('src/a.ts', `${HEAD}t('rules'); t('cart.title')`);
  await file.until(areUnused(['"items"']));
  await project.change('src/b.ts', `${HEAD}t(window.name)`);
  await file.until(areUnused([]));
});

test('a broken configuration is shown in itself', async () => {
  const project = app({}, { sorces: [] });
  const { diagnostics } = await project.open('mf2.config.json', project.read('mf2.config.json'));
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('sorces') }]);
});

test('a client that can register formatters gets one only for catalogue files', async () => {
  const own = await startClient({
    supports: { textDocument: { formatting: { dynamicRegistration: true } } },
  });
  onTestFinished(() => own.stop());
  const selectors = [];
  own.connection.onRequest('client/registerCapability', ({ registrations }) => {
    selectors.push(...registrations[0].registerOptions.documentSelector);
  });
  const project = own.project();
  for (const name of ['package.json', 'a.ts', 'locales/en.json']) await project.open(name, '{}');
  expect(own.capabilities.documentFormattingProvider).toBeUndefined();
  await expect
    .poll(() => selectors, { timeout: 30_000 })
    .toEqual([{ pattern: '**/locales/en.json' }]);
});
