import { defineConfig } from '@playwright/test';
import { findChromium } from '../scripts/chromium.js';

const port = Number(process.env.PORT ?? 4173);

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  workers: Number(process.env.WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    serviceWorkers: 'block',
    viewport: { width: 1280, height: 720 },
    launchOptions: { executablePath: findChromium(), args: ['--disable-quic', '--disable-gpu'] },
  },
  webServer: { command: `node ../dist/cli/valley.js serve --port ${port}`, port, reuseExistingServer: false },
});
