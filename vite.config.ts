import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const page: ViteUserConfig = {
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // Monaco is one large chunk, loaded after the board.
  build: { outDir: 'dist/page', chunkSizeWarningLimit: 5000, reportCompressedSize: false },
  logLevel: 'warn',
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 60_000,
    isolate: false,
    reporters: 'dot',
  },
};

const cli: ViteUserConfig = {
  publicDir: false,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: { ssr: 'src/cli/valley.ts', outDir: 'dist/cli', target: 'node20' },
};

const library: ViteUserConfig = {
  publicDir: false,
  logLevel: 'warn',
  build: {
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    minify: false,
  },
};

export default defineConfig(({ mode }) => ({ cli, library })[mode] ?? page);
