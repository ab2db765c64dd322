import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyProject, manifestOf, publishedFolders, root, shell } from './workspace.js';

test('a fresh clone starts with no step before it, and can be versioned for release', () => {
  const project = emptyProject();
  const clone = join(project, 'clone');
  shell(project, 'git', 'clone', '--quiet', root, clone);

  const shown = shell(clone, 'npm', 'start', '--silent');
  for (const locale of ['ar', 'de', 'en', 'ja', 'pl', 'uk'])
    expect(shown).toMatch(new RegExp(`^  ${locale} `, 'm'));
  expect(shown).toContain('You have 25 items in your cart.');
  expect(shell(clone, 'npm', 'start', '--silent', '--', 'format', 'Hi {$name}', 'name=Ada')).toBe(
    'Hi Ada\n',
  );

  shell(
    clone,
    'sh',
    '-c',
    `printf -- '---\\n"@mf2kit/model": major\\n---\\n\\nA test.\\n' > .changeset/test.md`,
  );
  shell(clone, 'npm', 'run', 'version-packages');
  const versionOf = (folder) =>
    JSON.parse(readFileSync(join(clone, folder, 'package.json'), 'utf8')).version;
  expect(
    publishedFolders.filter(
      (folder) => folder !== 'conformance' && versionOf(folder) === manifestOf(folder).version,
    ),
  ).toEqual([]);
  shell(clone, 'npm', 'ci', '--dry-run', '--ignore-scripts');
});
