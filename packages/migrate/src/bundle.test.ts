import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('a browser bundle of the main entry has the MF1 parser, and nothing that only catalogues need', async () => {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL('index.ts', import.meta.url))],
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
    // The root's `paths` lead to the other packages' source, so no build is needed.
    tsconfig: fileURLToPath(new URL('../../../tsconfig.json', import.meta.url)),
  });
  const inputs = Object.keys(metafile.inputs).join('\n');
  expect(inputs).toContain('icu-messageformat-parser');
  expect(inputs).not.toMatch(/intl-messageformat|i18next|packages\/project/);
});
