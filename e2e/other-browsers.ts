// Playwright drives only its own builds of Firefox and WebKit. These drive the ones that a system installs.
import { spawn } from 'node:child_process';
import { launch } from 'puppeteer-core';
import { Builder, By, Key, until } from 'selenium-webdriver';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { findOnPath } from '../scripts/chromium.js';

/** Elements are named by XPath, which both drivers know. */
export interface Browser {
  goto(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  click(path: string): Promise<void>;
  type(text: string): Promise<void>;
  pageDown(): Promise<void>;
  evaluate(expression: string): Promise<unknown>;
  screenshot(): Promise<string>;
  close(): Promise<unknown>;
}

const FIREFOX = findOnPath('firefox-esr', 'firefox');
const [WEBKIT, XVFB] = [findOnPath('WebKitWebDriver'), findOnPath('xvfb-run')];

export const BROWSERS = { Firefox: FIREFOX && firefox, WebKit: WEBKIT && XVFB && webkit };

async function firefox(): Promise<Browser> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: FIREFOX,
    protocolTimeout: 30_000,
    defaultViewport: { width: 1280, height: 720 },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    click: (path) => page.locator(`xpath/${path}`).click(),
    type: (text) => page.keyboard.type(text),
    pageDown: () => page.keyboard.press('PageDown'),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

async function webkit(): Promise<Browser> {
  const port = await findFreePort();
  const server = `http://127.0.0.1:${port}`;
  // The driver, its display and the browser are one process group, so that all end together.
  const group = spawn(XVFB!, ['-a', '-s', '-screen 0 1400x900x24', WEBKIT!, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const end = () => process.kill(-group.pid!);
  try {
    await waitForServer(server, 30_000);
    const driver = await new Builder()
      .usingServer(server)
      .withCapabilities({ browserName: 'MiniBrowser' })
      .build();
    await driver.manage().window().setRect({ width: 1280, height: 800 });
    const keys = (text: string) => driver.actions().sendKeys(text).perform();
    return {
      goto: (url) => driver.get(url),
      reload: () => driver.navigate().refresh(),
      click: async (path) => (await driver.wait(until.elementLocated(By.xpath(path)), 20_000)).click(),
      type: keys,
      pageDown: () => keys(Key.PAGE_DOWN),
      evaluate: (expression) => driver.executeScript(`return ${expression}`),
      screenshot: () => driver.takeScreenshot(),
      close: () => driver.quit().finally(end),
    };
  } catch (error) {
    end();
    throw error;
  }
}
