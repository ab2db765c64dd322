import { expect, test } from 'vitest';
import { readCatalogText } from './read.js';

const read = (text) => readCatalogText(text, { file: 'x.mf2' });

test.for([
  '@locale en\n---\nhello = Hi\n',
  '# About\r\n@locale en\r\n---\r\n',
  '---\n[menu]\nsave = Save\n',
])('a message resource is named, not printed whole: %j', (text) => {
  expect(read(text)).toMatchObject({
    entries: [],
    errors: [{ reason: expect.stringContaining('message resource') }],
  });
});

test.for(['x = 1\ny = 2', 'Title\n---\nx = 1', '# Title\n---\nText', '{{@locale en\n---\nx = 1}}'])(
  '%j is one message',
  (text) => {
    expect(read(text)).toMatchObject({ entries: [{ source: text }], errors: [] });
  },
);

test('a file of no bytes is an empty message, with a warning', () => {
  expect(read('')).toMatchObject({ entries: [{ source: '' }], warnings: [{ rule: 'empty-file' }] });
});
