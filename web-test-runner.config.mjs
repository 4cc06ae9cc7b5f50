import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';
import { findChromium, findOnPath } from './scripts/chromium.mjs';
import { webkitLauncher } from './scripts/webkit-launcher.mjs';

const BROWSERS = {
  async chromium() {
    const { executablePath, isShell, args } = await findChromium();
    return chromeLauncher({ launchOptions: { executablePath, args, headless: isShell ? 'shell' : true } });
  },
  firefox() {
    const executablePath = process.env.FIREFOX_PATH || findOnPath(['firefox', 'firefox-esr']);
    if (!executablePath)
      throw new Error('No Firefox found. Set FIREFOX_PATH, or on Debian install firefox-esr.');
    const launcher = chromeLauncher({
      puppeteer,
      launchOptions: { browser: 'firefox', executablePath, args: [] },
    });
    return Object.assign(launcher, { name: 'Firefox' });
  },
  webkit: webkitLauncher,
};

const name = process.env.TEST_BROWSER ?? 'chromium';
if (!BROWSERS[name])
  throw new Error(`TEST_BROWSER is one of ${Object.keys(BROWSERS).join(', ')}, not "${name}".`);

/** Once Tab has taken the focus to Firefox's toolbar, nothing gives it back, and the page hears no `blur` again. */
const TAB_STOPS = `<script>
  for (const side of ['before', 'after']) document.body[side](Object.assign(document.createElement('span'), { tabIndex: 0 }));
</script>`;

export default {
  // The names `localhost` and `127.0.0.1` make this server listen on every interface.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  port: 20000 + (process.pid % 10000),
  nodeResolve: { exportConditions: ['browser', 'production'], browser: true },
  preserveSymlinks: true,
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json', target: 'es2022' })],
  browsers: [await BROWSERS[name]()],
  // Real key presses go to the page in front, so pages take turns.
  concurrency: 1,
  testFramework: { config: { timeout: 30_000 } },
  testsStartTimeout: 120_000,
  browserStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><title>Tests</title></head>
      <body>
        <script>globalThis.process = { env: { NODE_ENV: 'production' } };</script>
        ${name === 'firefox' ? TAB_STOPS : ''}
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};
