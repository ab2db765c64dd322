import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const PUBLIC_ENTRIES = ['@mf2kit/runtime', '@mf2kit/runtime/types', '@mf2kit/functions-intl'];

test.for(['functions-intl', 'functions-temporal'])(
  '%s imports only what any plugin may',
  (name) => {
    const folder = new URL(`../../${name}/src/`, import.meta.url);
    const imports = readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts') && !/\.test\.|test-support/.test(file))
      .flatMap((file) => {
        const url = new URL(file, folder);
        const found = readFileSync(url, 'utf8').matchAll(/(?:from |import[ (])'([^']+)'/g);
        return [...found].map(([, specifier]) => ({ file, url, specifier }));
      });
    const isBackDoor = ({ url, specifier }) =>
      specifier.startsWith('.')
        ? !new URL(specifier, url).href.startsWith(folder.href)
        : /^@?mf2kit\b/.test(specifier) && !PUBLIC_ENTRIES.includes(specifier);
    expect(imports.map(({ specifier }) => specifier)).toContain('@mf2kit/runtime');
    expect(
      imports.filter(isBackDoor).map(({ file, specifier }) => `${file}: ${specifier}`),
    ).toEqual([]);
  },
);
