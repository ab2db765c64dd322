// Times `mf2 lsp` from an edit in a 5,000-message translation to its diagnostics, over stdio.
// Usage: node packages/language-server/bench/edit.mjs [messages], after `npm run build`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messagesFor } from '../../check/bench/messages.mjs';
import { spread, startSession } from './session.mjs';

const COUNT = Number(process.argv[2] ?? 5000);
const EDITS = 50;

const WRITERS = {
  json: (messages) => JSON.stringify(messages, null, 2),
  yaml: (messages) =>
    Object.entries(messages)
      .map(([id, source]) => `${id}: |-\n  ${source.replaceAll('\n', '\n  ')}\n`)
      .join(''),
};

async function measure(format, folder) {
  const write = WRITERS[format];
  const text = write(messagesFor('pl', COUNT));
  writeFileSync(join(folder, `en.${format}`), write(messagesFor('en', COUNT)));
  writeFileSync(join(folder, `pl.${format}`), text);
  const uri = pathToFileURL(join(folder, `pl.${format}`)).href;

  const session = await startSession();
  const { notify, timed } = session;
  try {
    const [open] = await timed(() =>
      notify('didOpen', { textDocument: { uri, languageId: format, version: 0, text } }),
    );
    const lines = text.split('\n');
    const rows = lines.flatMap((line, row) => (line.includes('{$name}') ? [row] : []));
    const times = { diagnostics: [], completion: [], tokens: [] };
    for (let edit = 0; edit < EDITS; edit++) {
      // Each edit misspells a variable in another message, so each must add one diagnostic.
      const line = rows[Math.floor((edit * rows.length) / EDITS)];
      const position = { line, character: lines[line].indexOf('{$name}') + 2 };
      const contentChanges = [{ range: { start: position, end: position }, text: 'x' }];
      const [time, diagnostics] = await timed(() =>
        notify('didChange', { textDocument: { uri, version: edit + 1 }, contentChanges }),
      );
      if (diagnostics.length !== edit + 1)
        throw new Error(`Edit ${edit + 1} gave ${diagnostics.length} diagnostics`);
      times.diagnostics.push(time);
      const request = async (method) =>
        (await timed(() => session.request(method, { textDocument: { uri }, position })))[0];
      times.completion.push(await request('completion'));
      times.tokens.push(await request('semanticTokens/full'));
    }
    const row = { 'open, ms': Math.round(open) };
    for (const [name, list] of Object.entries(times)) row[`${name}, ms`] = spread(list);
    return row;
  } finally {
    session.stop();
  }
}

const results = {};
for (const format of Object.keys(WRITERS)) {
  const folder = mkdtempSync(join(tmpdir(), 'mf2-bench-'));
  try {
    results[format] = await measure(format, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
console.log(`${COUNT} messages, ${EDITS} edits: median / 95th percentile / worst`);
console.table(results);
