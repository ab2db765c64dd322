import { defineConfig } from 'vite';
import { guide } from './scripts/guide.mjs';

export default defineConfig({
  plugins: [guide()],
  // Relative links, so that the built page works under any path.
  base: './',
  // Every dependency is an ES module already, and a scan would read all of FormatJS's locale data.
  optimizeDeps: { noDiscovery: true },
  build: { chunkSizeWarningLimit: 700, reportCompressedSize: false },
});
