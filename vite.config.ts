import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, and routes in the fragment, let the app work from any folder of any host.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', target: 'es2022', chunkSizeWarningLimit: 700, assetsInlineLimit: 0 },
});
