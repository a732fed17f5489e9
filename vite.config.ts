import type { BuildOptions } from 'vite';
import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { commandNotices, NOTICES, pageNotices } from './scripts/notices.ts';

/** What the first screen needs is one file, which compresses far better than fifty. */
function withOneFirstFile(name: string): BuildOptions['rolldownOptions'] {
  return {
    checks: { bundlerTimings: false },
    output: { codeSplitting: { groups: [{ name, tags: ['$initial'] }] } },
  };
}

const license = { fileName: NOTICES };
const notices = pageNotices();

/** WebKit runs a worker's entry a second time if another chunk imports it, so an entry must export nothing. */
const bareEntry: Plugin = {
  name: 'bare-entry',
  options: (options) => ({ ...options, preserveEntrySignatures: 'strict' }),
};

const page: ViteUserConfig = {
  base: './',
  plugins: [
    react(),
    // The page is in English, so the controls need not speak thirty other languages.
    { ...optimizeLocales.vite({ locales: ['en-US'] }), enforce: 'pre' },
    notices.inPage,
    VitePWA({
      injectRegister: false,
      manifest: {
        name: 'Valley',
        short_name: 'Valley',
        description: 'A workbench for Knuth-Bendix completion',
        theme_color: '#1f5c55',
        icons: [{ src: 'valley.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,woff2,ttf,txt}'],
        maximumFileSizeToCacheInBytes: 8e6,
        clientsClaim: true,
        // Only the page's own address is answered from the cache, whatever its query, and no neighbour on the same host.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
    }),
  ],
  worker: {
    format: 'es',
    plugins: () => [bareEntry, ...notices.inWorkers()],
    rolldownOptions: withOneFirstFile('first'),
  },
  // Monaco is one large chunk, loaded after the board.
  build: {
    outDir: 'dist/page',
    license,
    chunkSizeWarningLimit: 5000,
    reportCompressedSize: false,
    rolldownOptions: withOneFirstFile('page'),
  },
  logLevel: 'warn',
  test: {
    include: ['src/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 60_000,
    isolate: false,
    maxWorkers: '100%',
    reporters: 'dot',
  },
};

const cli: ViteUserConfig = {
  publicDir: false,
  logLevel: 'warn',
  plugins: [commandNotices()],
  ssr: { noExternal: true },
  // The atomic write hashes its own file name, which a module of the bundle does not have.
  define: { __filename: 'import.meta.url' },
  build: {
    ssr: 'src/cli/valley.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license,
    // Starting is most of a small problem's time, and it grows with the bytes and with the number of files.
    minify: true,
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [
            {
              name: 'core',
              test: /src[/\\]core[/\\](?!support)/,
              minShareCount: 5,
              includeDependenciesRecursively: false,
            },
          ],
        },
      },
    },
  },
};

const library: ViteUserConfig = {
  publicDir: false,
  logLevel: 'warn',
  build: {
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
    outDir: 'dist/library',
    license,
    minify: false,
  },
};

export default defineConfig(({ mode }) => ({ cli, library })[mode] ?? page);
