import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests import packages by name and get their source: the sub-path `/x` is `src/x.ts`.
    alias: [
      { find: /^mf2kit$/, replacement: `${root}src/index.ts` },
      { find: /^mf2kit\/([\w/-]+)$/, replacement: `${root}src/$1.ts` },
      { find: /^@mf2kit\/conformance$/, replacement: `${root}conformance/src/index.ts` },
      { find: /^@mf2kit\/conformance\/([\w/-]+)$/, replacement: `${root}conformance/src/$1.ts` },
      { find: /^@mf2kit\/([\w-]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^@mf2kit\/([\w-]+)\/([\w/-]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    // Tests that need Chromium or a package registry have their own command.
    exclude: ['**/node_modules/**', '**/dist/**', '**/*.e2e.test.*'],
    setupFiles: [`${root}test/seed-fast-check.ts`],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
