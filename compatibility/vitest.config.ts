import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    testTimeout: 120_000,
    maxConcurrency: availableParallelism(),
    reporters: 'dot',
  },
});
