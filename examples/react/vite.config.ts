import mf2 from '@mf2kit/compiler/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [mf2({ optimize: true, types: 'src/messages.d.ts' }), react()],
});
