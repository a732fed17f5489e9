// Installs what is missing: the packages and, with --browser, a Chromium for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium } from './chromium.js';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

// The flags undo what `npm install --global` and `npm pack --dry-run` hand down to this script.
const installed = 'node_modules/.package-lock.json';
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync('package-lock.json').mtimeMs)
  if (!run('npm ci --global=false --dry-run=false --include=dev --ignore-scripts --no-audit --no-fund'))
    process.exit(1);

if (process.argv.includes('--browser') && !findChromium()) {
  const { chromium } = await import('@playwright/test');
  const debianRoot = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  // Of the hundred packages that Debian recommends with the browser, the tests need only fonts.
  const packages = '--no-install-recommends chromium-headless-shell fonts-liberation';
  const found =
    existsSync(chromium.executablePath()) ||
    (debianRoot &&
      run(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${packages}`) &&
      findChromium()) ||
    run('npx playwright install chromium');
  if (!found) {
    console.error(
      'The tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install chromium), or set CHROMIUM to its path.',
    );
    process.exit(1);
  }
}
