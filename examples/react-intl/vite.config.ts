import { vitePlugin } from '@mf2kit/compiler/react-intl';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [vitePlugin(), react()] });
