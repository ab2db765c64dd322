import { existsSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

const hasShared = existsSync(new URL('../shared', import.meta.url));
if (!hasShared) console.warn('There is no ../shared, so the *.shared.e2e tests are left out.');

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['**/*.e2e.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '**/dist/**', ...(hasShared ? [] : ['**/*.shared.e2e.*'])],
    // Packing rebuilds `dist`, which the other tests read.
    fileParallelism: false,
    env: { NEXT_TELEMETRY_DISABLED: '1' },
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
