import { defineConfig } from 'vitest/config';
import base from './vitest.config.js';

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['**/*.e2e.test.{ts,tsx}'],
    exclude: ['**/node_modules/**', '**/dist/**'],
    // Packing rebuilds `dist`, which the other tests read.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
