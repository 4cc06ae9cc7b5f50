// Runs the element tests in Firefox and WebKitGTK: all of them, or the files and folders named.
import { spawnSync } from 'node:child_process';
import { filesIn } from './run.mjs';

const wanted = process.argv.slice(2);
const files = filesIn('test').filter(
  (file) => file.endsWith('.test.ts') && (!wanted.length || wanted.some((path) => file.startsWith(path))),
);

for (const browser of process.env.TEST_BROWSER ? [process.env.TEST_BROWSER] : ['firefox', 'webkit']) {
  const runner = [process.execPath, 'node_modules/@web/test-runner/dist/bin.js', ...files];
  const [command, ...args] =
    browser === 'webkit' ? ['xvfb-run', '-a', '-s', '-screen 0 1600x1200x24', ...runner] : runner;
  const { status, error } = spawnSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, TEST_BROWSER: browser },
  });
  if (error)
    console.error(
      `${command} did not start. On Debian, run: sudo apt-get install firefox-esr webkit2gtk-driver xvfb xauth openbox`,
    );
  if (status !== 0) process.exitCode = 1;
}
