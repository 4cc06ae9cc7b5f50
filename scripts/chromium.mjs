// Finds a Chromium for the tests.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const findOnPath = (names) =>
  names
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

async function packagedChromium() {
  if (process.platform !== 'linux') throw new Error('No Chrome or Chromium found. Set CHROME_PATH to one.');
  const path = await (await import('@sparticuz/chromium')).default.executablePath();
  const { status, stderr } = spawnSync(path, ['--version'], { encoding: 'utf8' });
  if (status === 0) return path;
  throw new Error(
    `The packaged Chromium cannot start: ${stderr?.trim()}\n` +
      'On Debian or Ubuntu, run: sudo apt-get install libnss3 libnspr4 libexpat1 fonts-dejavu-core\n' +
      'Or set CHROME_PATH to a Chrome or Chromium of your own.',
  );
}

/** CHROME_PATH, else an installed browser, else the build that `@sparticuz/chromium` ships. */
export async function findChromium() {
  const installed = process.env.CHROME_PATH || findOnPath(NAMES) || USUAL_PLACES.find(existsSync);
  if (installed && !existsSync(installed))
    throw new Error(`CHROME_PATH names ${installed}, which does not exist.`);
  return {
    executablePath: installed ?? (await packagedChromium()),
    isShell: !installed || installed.includes('headless'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      ...(process.getuid?.() === 0 || !installed ? ['--no-sandbox'] : []),
    ],
  };
}
