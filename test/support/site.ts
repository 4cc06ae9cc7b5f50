// A real browser and a loopback server, for tests of the built package.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { after } from 'node:test';
import { chromium } from 'playwright-core';
import { sendFile } from '../../demo/static-files.mjs';
import { findChromium } from '../../scripts/chromium.mjs';

export const SCRIPT = '<script type="module" src="/dist/cdn/strato-loader.js"></script>';

export const htmlPage = (body: string, head = SCRIPT) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Test</title><link rel="icon" href="data:,">${head}<body>${body}`;

const closers = [];
after(async () => {
  for (const close of closers.reverse()) await close();
});

/** Runs when the file's tests have ended. */
export const onExit = (close) => void closers.push(close);

/** Starts a request listener on a free loopback port, and gives its origin. */
export async function listen(listener): Promise<string> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onExit(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as any).port}`;
}

/**
 * Serves /dist/ and these routes. A route is HTML text, an object to send as JSON, or a request listener;
 * a path that ends in `*` matches by prefix.
 */
export const serve = (routes: Record<string, any>) =>
  listen((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname.startsWith('/dist/')) return sendFile(response, 'dist', pathname.slice('/dist/'.length));
    const key =
      pathname in routes
        ? pathname
        : Object.keys(routes).find((path) => path.endsWith('*') && pathname.startsWith(path.slice(0, -1)));
    const route = routes[key];
    if (route === undefined) return response.writeHead(404).end();
    if (typeof route === 'function') return route(request, response);
    const isHtml = typeof route === 'string';
    response.writeHead(200, { 'Content-Type': isHtml ? 'text/html; charset=utf-8' : 'application/json' });
    response.end(isHtml ? route : JSON.stringify(route));
  });

let browser;

/** A page in a fresh profile. `page.problems` collects its uncaught errors and console warnings and errors. */
export async function openPage(url?: string, options = {}) {
  browser ??= findChromium().then(async ({ executablePath, args }) => {
    const launched = await chromium.launch({ executablePath, args });
    onExit(() => launched.close());
    return launched;
  });
  const context = await (await browser).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(20_000);
  const page = Object.assign(await context.newPage(), { problems: [] });
  page.on('pageerror', (error) => page.problems.push(String(error)));
  page.on('console', (message) => /warning|error/.test(message.type()) && page.problems.push(message.text()));
  if (url) await page.goto(url);
  return page;
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** What axe finds on the page, one line for each element. */
export async function axeViolations(page): Promise<string[]> {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
