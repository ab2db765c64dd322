import { expect, test } from 'vitest';
import { folderWith } from '../test-support/folder.js';
import { loadPlugins } from './plugins.js';

test.for([
  ['./a.mjs', { 'a.mjs': 'export default { "x:a": () => {} }' }, false],
  [
    'plugins/a.mjs',
    { 'plugins/a.mjs': 'export const functions = { "x:a": () => {} }; export default 1' },
    false,
  ],
  ['./a.cjs', { 'a.cjs': 'module.exports = { functions: { "x:a": () => {} } }' }, false],
  [
    'only-esm',
    {
      'node_modules/only-esm/package.json': '{"exports": {"import": "./a.mjs"}}',
      'node_modules/only-esm/a.mjs': 'export default { "x:a": () => {} }',
    },
    true,
  ],
])('%s is loaded from the given folder', async ([specifier, files, isPackage]) => {
  const plugins = await loadPlugins([specifier], folderWith(files));
  expect(plugins).toMatchObject([{ isPackage, functions: { 'x:a': expect.any(Function) } }]);
});

test.for([
  ['./b.mjs', '', /"\.\/b.mjs" is neither a file nor an installed package/],
  ['absent', '', /"absent" is neither a file nor an installed package/],
  ['./a.mjs', 'throw new Error("no key")', /failed to load: no key/],
  ['./a.mjs', 'export default () => {}', /exports no functions; export a record/],
  ['./a.mjs', 'export default { a: 1 }', /has "a", which is no function/],
  ['./a.mjs', 'export default { ":a": () => {} }', /leave out the first colon/],
])('%s with %j is refused', async ([specifier, code, message]) => {
  await expect(loadPlugins([specifier], folderWith({ 'a.mjs': code }))).rejects.toThrow(message);
});
