import { defineConfig } from 'vite';

export default defineConfig({
  // Relative links, so that the built page works under any path.
  base: './',
  build: { chunkSizeWarningLimit: 700, reportCompressedSize: false },
});
