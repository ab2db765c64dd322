import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith } from '../test-support/folder.js';
import { writeFiles } from './write-files.js';

vi.mock('node:fs', { spy: true });
const real = await vi.importActual('node:fs');

const write = (cwd, files) => writeFiles(new Map(Object.entries(files)), { cwd });

/** Every file and folder, with its text. */
const snapshot = (cwd) =>
  Object.fromEntries(
    fs.readdirSync(cwd, { recursive: true }).map((name) => {
      const path = join(cwd, name);
      return [name, fs.statSync(path).isFile() && fs.readFileSync(path, 'utf8')];
    }),
  );

test('it makes, replaces and removes files, and leaves alone what would not change', async () => {
  const cwd = folderWith({ same: '1', changed: '2', gone: '3' });
  const changed = await write(cwd, { same: '1', changed: 'x', gone: null, never: null, new: 'y' });
  expect(changed).toEqual(['changed', 'gone', 'new'].map((name) => join(cwd, name)));
  expect(snapshot(cwd)).toEqual({ same: '1', changed: 'x', new: 'y' });
});

test.for([0o664, 0o600, 0o777])('the mode %i stays', async (mode) => {
  const cwd = folderWith({ a: '1' });
  fs.chmodSync(join(cwd, 'a'), mode);
  await write(cwd, { a: '2' });
  expect(fs.statSync(join(cwd, 'a')).mode & 0o777).toBe(mode);
});

test.for([
  [{ a: '2', locked: '2' }, /^locked: It is read-only, so no file was changed/],
  [{ a: '2', locked: null }, /read-only/],
  [{ a: '2', folder: '2' }, /^folder: It is a folder/],
  [{ 'new/a': '2', 'locked/b': '2' }, /is a file, not a folder/],
  [{ a: '2', link: '3' }, /the same file as a/],
])('%j is refused, and nothing changes', async ([files, message]) => {
  const cwd = folderWith({ a: '1', locked: '1', 'folder/b': '1' });
  fs.chmodSync(join(cwd, 'locked'), 0o444);
  fs.symlinkSync('a', join(cwd, 'link'));
  const before = snapshot(cwd);
  await expect(write(cwd, files)).rejects.toThrow(message);
  expect(snapshot(cwd)).toEqual(before);
});

test('a link stays a link, even to a file that is not there yet', async () => {
  const cwd = folderWith({ 'shared/a': '1' });
  for (const name of ['a', 'b']) fs.symlinkSync(`shared/${name}`, join(cwd, name));
  await write(cwd, { a: '2', b: '3' });
  expect(snapshot(join(cwd, 'shared'))).toEqual({ a: '2', b: '3' });
});

test.for([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('text keeps the encoding %s', async ([, encode]) => {
  const cwd = folderWith({ a: encode('a: old') });
  await write(cwd, { a: 'a: żółć' });
  expect(fs.readFileSync(join(cwd, 'a'))).toEqual(encode('a: żółć'));
});

test.for([
  ['writeFileSync', 0],
  ['writeFileSync', 2],
  ['renameSync', 0],
  ['renameSync', 1],
  ['renameSync', 3],
])('when %s fails after %i calls, all is as it was', async ([name, count]) => {
  const cwd = folderWith({ a: '1', c: '1', old: '1' });
  const before = snapshot(cwd);
  for (let index = 0; index < count; index++) fs[name].mockImplementationOnce(real[name]);
  fs[name].mockImplementationOnce(() => {
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  });
  await expect(write(cwd, { a: '2', old: null, 'deep/down/b': '2', c: '2' })).rejects.toThrow(
    'Its disk is full, so no file was changed',
  );
  expect(snapshot(cwd)).toEqual(before);
});

test('a journal of the first version is finished, except for a file edited since', async () => {
  const cwd = folderWith({ '.a.1.mf2-tmp': 'new', '.b.1.mf2-tmp': 'new', b: 'edited' });
  const journal = join(cwd, '.mf2-committed.json');
  fs.writeFileSync(
    journal,
    `{"version":1,"pid":1,"threadId":0,"steps":[
      {"target":"a","isRemoval":false,"stamp":"absent"},
      {"target":"b","isRemoval":false,"stamp":"7 3 1000"}]}`,
  );
  fs.utimesSync(journal, 0, 0);
  await write(cwd, { c: 'c' });
  expect(snapshot(cwd)).toEqual({ a: 'new', b: 'edited', c: 'c' });
});
