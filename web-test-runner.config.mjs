import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { findChromium } from './scripts/chromium.mjs';

const { executablePath, isShell, args } = await findChromium();

export default {
  // The names `localhost` and `127.0.0.1` make this server listen on every interface.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  port: 20000 + (process.pid % 10000),
  nodeResolve: { exportConditions: ['browser', 'production'], browser: true },
  preserveSymlinks: true,
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json', target: 'es2022' })],
  browsers: [chromeLauncher({ launchOptions: { executablePath, args, headless: isShell ? 'shell' : true } })],
  // Real key presses go to the page in front, so pages take turns.
  concurrency: 1,
  testFramework: { config: { timeout: 20_000 } },
  testsStartTimeout: 120_000,
  browserStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en">
      <head><title>Tests</title></head>
      <body>
        <script>globalThis.process = { env: { NODE_ENV: 'production' } };</script>
        <script type="module" src="${framework}"></script>
      </body>
    </html>`,
};
