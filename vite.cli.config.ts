import { defineConfig } from 'vite';

// The command is bundled whole, so that it starts fast and needs no packages at run time.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: { main: 'src/cli/main.ts', worker: 'src/cli/worker-entry.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
