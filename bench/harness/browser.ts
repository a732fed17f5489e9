import { chromium, type Browser, type Page } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findChromium } from '../../scripts/chromium.js';
import type { Bench } from './bench.ts';

export interface Site {
  /** A fresh profile and an empty tab, from which `./` is the built page. */
  newPage(): Promise<Page>;
  /** The CPU seconds of the tabs so far, their workers included. */
  cpu(): Promise<number>;
}

const PATIENCE = 600_000;

/** Serves the built page on a free port for as long as the work takes. */
export async function withSite(bench: Bench, work: (site: Site) => Promise<void>): Promise<void> {
  const { program, args } = bench.valley('serve', '--port', '0', '--json');
  const server = spawn(program, args);
  let browser: Browser | undefined;
  try {
    const [line] = (await once(server.stdout, 'data')) as [Buffer];
    const { url, error } = JSON.parse(line.toString()) as { url?: string; error?: string };
    if (!url) throw new Error(error);
    const opened = (browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-gpu'],
    }));
    const session = await opened.newBrowserCDPSession();
    await work({
      async newPage() {
        const page = await opened.newPage({
          baseURL: url,
          viewport: { width: 1280, height: 720 },
          serviceWorkers: 'block',
        });
        page.setDefaultTimeout(PATIENCE);
        // tsx wraps named functions in this helper, also those that are sent to the page.
        await page.addInitScript('globalThis.__name = (value) => value');
        return page;
      },
      async cpu() {
        const { processInfo } = await session.send('SystemInfo.getProcessInfo');
        return processInfo.reduce((sum, { type, cpuTime }) => sum + (type === 'renderer' ? cpuTime : 0), 0);
      },
    });
  } finally {
    await browser?.close();
    server.kill();
  }
}
