// A test-runner launcher for WebKitGTK, through its WebDriver. It needs a display, such as xvfb-run gives.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

/** WebDriver's code points for the keys that have no character. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  Space: ' ',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  F2: '\ue032',
  Meta: '\ue03d',
};

const TOOLBAR_HEIGHT = 40;
/** Milliseconds within which WebKit counts a second click in one place as a double click. */
const DOUBLE_CLICK = 550;

const key = (type, name) => ({ type, value: KEYS[name] ?? name });
const stroke = (name) => [key('keyDown', name), key('keyUp', name)];

const button = (type) => ({ type, button: 0 });
const moveTo = (x, y) => ({ type: 'pointerMove', x, y });

export function webkitLauncher() {
  const port = 30000 + (process.pid % 10000);
  let config;
  let manager;
  let driver;
  let session;
  let active;

  async function send(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  }

  async function start() {
    // Without a window manager the window never gets the focus, and `:focus` matches nothing.
    manager = spawn('openbox', { stdio: 'ignore' });
    // A scrollbar that lies over the page takes the clicks on what is under it.
    config = mkdtempSync(join(tmpdir(), 'strato-webkit-'));
    for (const folder of ['gtk-3.0', 'gtk-4.0']) {
      mkdirSync(join(config, folder));
      writeFileSync(join(config, folder, 'settings.ini'), '[Settings]\ngtk-overlay-scrolling=false\n');
    }
    const env = { ...process.env, XDG_CONFIG_HOME: config };
    driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore', env });
    for (let tries = 0; !(await send('/status', undefined, 'GET').catch(() => false)); tries++) {
      if (tries > 100)
        throw new Error('WebKitWebDriver did not start. On Debian, install webkit2gtk-driver.');
      await pause(100);
    }
    session = `/session/${(await send('/session', { capabilities: {} })).sessionId}`;
    await page.setViewport({ width: 800, height: 600 });
  }

  const act = (type, actions) => send(`${session}/actions`, { actions: [{ type, id: type, actions }] });

  let last = {};
  async function click(x, y) {
    if (Math.hypot(x - last.x, y - last.y) < 10)
      await pause(Math.max(0, last.at + DOUBLE_CLICK - Date.now()));
    await act('pointer', [moveTo(x, y), button('pointerDown'), button('pointerUp')]);
    last = { x, y, at: Date.now() };
  }

  /** The part of Puppeteer's page through which the runner's commands press keys and move the mouse. */
  const page = {
    keyboard: {
      type: (text) => act('key', [...text].flatMap(stroke)),
      press: (name) => act('key', stroke(name)),
      down: (name) => act('key', [key('keyDown', name)]),
      up: (name) => act('key', [key('keyUp', name)]),
    },
    mouse: {
      move: (x, y) => act('pointer', [moveTo(x, y)]),
      click,
      down: () => act('pointer', [button('pointerDown')]),
      up: () => act('pointer', [button('pointerUp')]),
    },
    setViewport: ({ width, height }) =>
      send(`${session}/window/rect`, { width, height: height + TOOLBAR_HEIGHT }),
  };

  return {
    name: 'WebKitGTK',
    type: 'puppeteer',
    getPage: () => page,
    concurrency: 1,
    async startSession(id, url) {
      if (!session) await start();
      active = id;
      await send(`${session}/url`, { url });
    },
    isActive: (id) => id === active,
    getBrowserUrl: () => send(`${session}/url`, undefined, 'GET'),
    async stopSession() {
      active = undefined;
      await send(`${session}/url`, { url: 'about:blank' });
      return {};
    },
    async stop() {
      if (session) await send(session, undefined, 'DELETE').catch(() => {});
      driver?.kill();
      manager?.kill();
      if (config) rmSync(config, { recursive: true, force: true });
    },
  };
}
