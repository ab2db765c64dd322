import { readFileSync } from 'node:fs';
import { errorTags } from 'mf2kit';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../../docs/errors.md', import.meta.url), 'utf8');

test.for(Object.keys(errorTags))('the reference has an entry for %s', (name) => {
  const entry = page.split(/^#+ /m).find((section) => section.startsWith(`\`${name}\`\n`));
  const isLeaf = !Object.values(errorTags).some(({ lineage }) => lineage.indexOf(name) > 0);
  expect(entry).toMatch(isLeaf ? /```[^]+\*\*Fix:\*\*/ : /\w/);
});
