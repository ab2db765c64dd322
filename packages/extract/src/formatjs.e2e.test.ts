import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertMF1 } from '@mf2kit/migrate';
import { readLocales } from '@mf2kit/project';
import { expect, test } from 'vitest';
import { appFiles } from '../../../bench/src/extract-app.js';
import { extract } from './extract.js';
import { appWith } from './test-support/app.js';

const example = (name) =>
  readFileSync(new URL(`../../../examples/react-intl/src/${name}`, import.meta.url), 'utf8');

const UNUSUAL = `import { defineMessage, defineMessages, FormattedMessage } from 'react-intl';
defineMessages({
  a: { defaultMessage: 'No id' },
  b: { defaultMessage: ' Two  spaces\\n', description: 'With a description' },
  c: { id: 'c', defaultMessage: 'Joined ' + 'text' },
} as const);
defineMessage({ id: 'd', defaultMessage: \`It''s {when, date, short}\` });
export const E = ({ intl }) => <FormattedMessage id="e" description="Two lines" defaultMessage="One
    <b>two</b>" values={{ b: intl.$t({ id: 'f', defaultMessage: '.5 {g, select, a {A} other {B}}' }) }} />;`;

test('finds the ids, texts and descriptions that FormatJS finds', async () => {
  const files = {
    ...appFiles(10),
    'src/unusual.tsx': UNUSUAL,
    'src/app.tsx': example('app.tsx'),
    'src/loans.tsx': example('loans.tsx'),
    'locales/en.json': { name: 'Shop' },
  };
  const cwd = appWith(files, { generatedIds: { pattern: '[sha512:contenthash:base64:6]' } });
  const cli = 'node_modules/@formatjs/cli/bin/formatjs';
  const printed = execFileSync(process.execPath, [cli, 'extract', 'src/**/*.{ts,tsx}'], { cwd });
  const theirs = Object.entries<Record<string, string>>(JSON.parse(String(printed)));
  expect(theirs.length).toBeGreaterThan(30);

  await extract({ cwd });
  const converted = theirs.map(([id, { defaultMessage }]) => [
    id,
    convertMF1(defaultMessage, { locale: 'en' }).text,
  ]);
  expect(readLocales(join(cwd, 'locales')).en).toEqual({
    name: 'Shop',
    ...Object.fromEntries(converted),
  });
  const ours = JSON.parse(readFileSync(join(cwd, 'locales/en.json'), 'utf8'));
  for (const [id, { description }] of theirs) expect(ours[id].description).toBe(description);
});
