// Times `mf2 lsp` in an app's code, with 5,000 messages in each of five locales and 1,000 files.
// Usage: node packages/language-server/bench/code.mjs [messages] [files], after `npm run build`.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messagesFor } from '../../check/bench/messages.mjs';
import { spread, startSession } from './session.mjs';

const MESSAGES = Number(process.argv[2] ?? 5000);
const FILES = Number(process.argv[3] ?? 1000);
const EDITS = 50;

const ids = Object.keys(messagesFor('en', MESSAGES));

/** A file with a component for each id. */
const moduleWith = (own) =>
  `import { useTranslator } from 'mf2kit/react';\n` +
  own
    .map(
      (id, index) => `export function Row${index}({ values, onOpen }: Props) {
  const t = useTranslator();
  return <li onClick={() => onOpen(${index})}>{t('${id}', values)}</li>;
}\n`,
    )
    .join('');

/** Every message but the last is used. The file that is edited has 100 calls. */
function writeApp(folder) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  for (const name of ['locales', 'src']) mkdirSync(join(folder, name));
  write('mf2.config.json', '{ "catalog": "locales", "sources": ["src"] }');
  for (const locale of ['en', 'pl', 'de', 'fr', 'ja']) {
    const messages = messagesFor(locale === 'pl' ? 'pl' : 'en', MESSAGES);
    write(`locales/${locale}.json`, JSON.stringify(messages, null, 2));
  }
  for (let file = 0; file < FILES; file++)
    write(`src/${file}.tsx`, moduleWith(ids.slice(0, -1).filter((_, at) => at % FILES === file)));
  write('src/edited.tsx', moduleWith(ids.slice(0, 100)));
}

async function measure(folder, { notify, request, timed }) {
  function documentOf(name) {
    const path = join(folder, name);
    const text = readFileSync(path, 'utf8');
    return { uri: pathToFileURL(path).href, languageId: '', version: 0, text };
  }
  const code = documentOf('src/edited.tsx');
  const [open] = await timed(() => notify('didOpen', { textDocument: code }));
  const lines = code.text.split('\n');
  const calls = lines.flatMap((text, line) =>
    text.includes("{t('") ? { line, character: text.indexOf("{t('") + 4 } : [],
  );
  const times = { diagnostics: [], completion: [], hover: [], definition: [] };
  for (let edit = 0; edit < EDITS; edit++) {
    // Each edit misspells another id, so each must add one diagnostic.
    const textDocument = { uri: code.uri, version: edit + 1 };
    const contentChanges = [{ range: { start: calls[edit], end: calls[edit] }, text: 'x' }];
    const [time, found] = await timed(() => notify('didChange', { textDocument, contentChanges }));
    if (found.length !== edit + 1) throw new Error(`Edit ${edit + 1} gave ${found.length} errors`);
    times.diagnostics.push(time);
    for (const method of ['completion', 'hover', 'definition']) {
      const position = calls.at(-1);
      const [took, result] = await timed(() => request(method, { textDocument, position }));
      if (!result || result.length === 0) throw new Error(`There was no ${method}`);
      times[method].push(took);
    }
  }
  const [unused] = await timed(() =>
    notify('didOpen', { textDocument: documentOf('locales/en.json') }, (diagnostics) =>
      diagnostics.some((each) => each.code === 'unused-message'),
    ),
  );
  return {
    'first diagnostics': Math.round(open),
    ...Object.fromEntries(Object.entries(times).map(([name, list]) => [name, spread(list)])),
    'first unused messages': Math.round(unused),
  };
}

const folder = mkdtempSync(join(tmpdir(), 'mf2-bench-'));
const session = await startSession({
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
});
try {
  writeApp(folder);
  const results = await measure(folder, session);
  console.log(`${MESSAGES} messages, ${FILES} files, ${EDITS} edits`);
  console.log('Milliseconds: median / 95th percentile / worst');
  console.table(results);
} finally {
  session.stop();
  rmSync(folder, { recursive: true });
}
