import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyProject, root, shell } from './workspace.js';

test('a fresh clone starts with no step before it', () => {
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
});
