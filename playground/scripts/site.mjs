import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';

/** Builds the page into a scratch folder, and serves that on loopback under a sub-path. */
export async function serveSite() {
  const outDir = mkdtempSync(join(tmpdir(), 'mf2kit-playground-'));
  const config = {
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true },
  };
  await build(config);
  const server = await preview({
    ...config,
    appType: 'mpa',
    base: '/any/sub-path/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
