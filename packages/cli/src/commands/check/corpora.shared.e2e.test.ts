import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from '@formatjs/icu-messageformat-parser';
import { expect, test } from 'vitest';
import { folderWith, mf2 } from '../../test-support/mf2.js';

const corpora = fileURLToPath(new URL('../../../../../../shared/corpora', import.meta.url));

function copyOf(path) {
  const names = readdirSync(join(corpora, path));
  return Object.fromEntries(
    names.map((name) => [`l/${name}`, readFileSync(join(corpora, path, name), 'utf8')]),
  );
}

const argumentsOf = (elements) =>
  elements.flatMap(({ type, value, options = {} }) => [
    ...(type === 0 || value === undefined ? [] : [value]),
    ...Object.values(options).flatMap((option) => argumentsOf(option.value)),
  ]);

/** By FormatJS's parser: the translations that have no "other" case, or that invent an argument. */
function brokenTranslations(files) {
  const en = JSON.parse(files['l/en.json']);
  const read = (source) => argumentsOf(parse(source, { ignoreTag: true }));
  function isBroken(id, source) {
    try {
      return read(source).some((name) => !read(en[id]).includes(name));
    } catch (error) {
      return error.message === 'MISSING_OTHER_CLAUSE';
    }
  }
  return Object.entries(files).flatMap(([file, text]) =>
    Object.entries(JSON.parse(text)).flatMap(([id, source]) =>
      isBroken(id, source) ? { file, id } : [],
    ),
  );
}

test('the report on converted Overseerr is short, and names every broken translation', async () => {
  const files = copyOf('overseerr/locale');
  const cwd = folderWith(files);
  await mf2(['convert', '--from', 'mf1', '--in-place', 'l'], { cwd });
  const { stdout, stderr, code } = await mf2(['check', 'l'], { cwd });
  expect(code).toBe(1);
  expect((stderr + stdout).split('\n').length).toBeLessThan(500);
  expect(stderr).not.toMatch(/type-coercion|mf2 convert/);

  const errors = stderr.split(/^(?=l\/)/m).filter((block) => /^\S+ error /.test(block));
  const broken = brokenTranslations(files);
  expect(broken).toHaveLength(56);
  const isNamed = ({ file, id }) =>
    errors.some((block) => block.includes(`${file}:`) && block.includes(`"${id}"`));
  expect(broken.filter((each) => !isNamed(each))).toEqual([]);
});

test.for([
  ['overseerr/locale', '--from mf1'],
  ['phanpy/locales', '--from mf1 --dialect lingui'],
])('unconverted, %s gets one error, whose command works', async ([path, flags]) => {
  const cwd = folderWith(copyOf(path));
  const rulesOf = async () =>
    JSON.parse((await mf2(['check', 'l', '--format', 'json'], { cwd })).stdout).diagnostics;
  const command = `convert ${flags} --in-place l`;
  expect(await rulesOf()).toMatchObject([{ suggestion: `run: mf2 ${command}` }]);
  await mf2(command.split(' '), { cwd });
  expect((await rulesOf()).map(({ rule }) => rule)).not.toContain('unconverted-catalog');
});
