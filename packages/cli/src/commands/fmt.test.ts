import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../test-support/mf2.js';

const FILES = {
  'l/en.json': '{\n  // note\n  "b": "{ $x }",\n  "a": "Text"\n}\n',
  'l/de.yaml': Buffer.from('\ufeffb: "{ $x }" # note\r\n', 'utf16le'),
};
const contents = (cwd, path, encoding = 'utf8') => readFileSync(join(cwd, path), encoding);

test('it lays out every file in its own encoding, and a second run finds nothing', async () => {
  const cwd = folderWith(FILES);
  expect(await mf2(['fmt', 'l'], { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Changed 2 files.'),
  });
  expect(contents(cwd, 'l/en.json')).toBe('{\n  // note\n  "b": "{$x}",\n  "a": "Text"\n}\n');
  expect(contents(cwd, 'l/de.yaml', 'utf16le')).toBe('\ufeffb: "{$x}" # note\r\n');
  expect(await mf2(['fmt', '--check', 'l'], { cwd })).toEqual({
    code: 0,
    stdout: 'Nothing to change in 3 messages.\n',
    stderr: '',
  });
});

test('--check names the files and writes nothing', async () => {
  const cwd = folderWith(FILES);
  const { code, stdout } = await mf2(['fmt', '--check', 'l'], { cwd });
  expect([code, stdout]).toEqual([
    1,
    'l/de.yaml: 1 message\nl/en.json: 1 message\nmf2 fmt would change 2 files.\n',
  ]);
  expect(contents(cwd, 'l/en.json')).toBe(FILES['l/en.json']);
});

test('only the file that is named changes', async () => {
  const cwd = folderWith(FILES);
  expect((await mf2(['fmt', 'l/de.yaml'], { cwd })).stdout).toContain('Changed 1 file.');
  expect(contents(cwd, 'l/en.json')).toBe(FILES['l/en.json']);
});

test('a broken message is reported and left, and the others are laid out', async () => {
  const cwd = folderWith({ 'l/en.json': '{"a": "{ $x", "b": "{ $x }"}' });
  const { code, stderr } = await mf2(['fmt', 'l'], { cwd });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^l\/en.json:1:\d+ error syntax-error/),
  ]);
  expect(contents(cwd, 'l/en.json')).toBe('{"a": "{ $x", "b": "{$x}"}');
});

test('a broken file is left whole', async () => {
  const text = '{"a": "{ $x }" "b": "1"}';
  const cwd = folderWith({ 'l/en.json': text });
  expect((await mf2(['fmt', 'l'], { cwd })).code).toBe(2);
  expect(contents(cwd, 'l/en.json')).toBe(text);
});
