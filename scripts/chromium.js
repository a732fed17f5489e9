import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The headless shell starts fastest. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The browser that `CHROMIUM` names, or one that is installed. Without one, Playwright uses its own. */
export function findChromium() {
  return process.env.CHROMIUM ?? findOnPath(...NAMES) ?? USUAL_PLACES.find((path) => existsSync(path));
}

/** The first of these programs that is installed. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}
