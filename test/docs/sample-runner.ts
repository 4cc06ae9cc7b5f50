// Runs one of the manual's HTML samples in Chromium, and says what is wrong with it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sendFile } from '../../demo/static-files.mjs';
import { bookshop, ledgers } from '../../site/samples/bookshop.js';
import { buildFrame } from '../../site/samples/build.mjs';
import { axeViolations, listen, onExit, openPage } from '../support/site.js';

const folder = mkdtempSync(join(tmpdir(), 'strato-samples-'));
onExit(() => rmSync(folder, { recursive: true }));
buildFrame(folder);

/** It is also the browser's proxy, so a request for any other host ends here, and fails. */
const origin = await listen((request, response) => {
  const url = new URL(request.url, origin);
  if (url.origin !== origin) return response.writeHead(502).end();
  if (url.pathname === '/favicon.ico') return response.writeHead(204).end();
  const writeHead = response.writeHead.bind(response);
  response.writeHead = (status, headers) => writeHead(status, { ...headers, 'Cache-Control': 'max-age=600' });
  sendFile(response, folder, url.pathname.slice(1));
});

/** What a reader sees: the text and the tags that are drawn, and any sign of waiting or failure. */
const LOOK = `(() => {
  const seen = { drawn: '', text: '', isWaiting: false, failures: [] };
  const visit = (node) => {
    if (node instanceof Text) return void (seen.text += node.data.trim());
    if (!(node instanceof Element) || node.matches('.unseen') || getComputedStyle(node).display === 'none') return;
    if (!/^(strato-|slot)/.test(node.localName)) seen.drawn += node.localName + (node.type ?? '');
    if (node.matches('.skeleton, [aria-busy=true]')) seen.isWaiting = true;
    if (node.matches('[role=alert]') && node.innerText.trim()) seen.failures.push(node.innerText);
    const assigned = node.assignedNodes?.() ?? [];
    (node.shadowRoot?.childNodes ?? (assigned.length ? assigned : node.childNodes)).forEach(visit);
  };
  visit(document.body);
  const files = performance.getEntriesByType('resource').map(({ name }) => name);
  return { ...seen, files: files.length, hasHints: files.some((name) => /\\/hints\\.js|global\\.js/.test(name)) };
})()`;

/** The kit points out misspelt names once it is idle, so a page is at rest only when that code has come. */
async function atRest(page) {
  let last;
  for (const end = Date.now() + 20_000; Date.now() < end; await page.waitForTimeout(100)) {
    const seen = await page.evaluate(LOOK);
    const isSame = JSON.stringify(seen) === JSON.stringify(last);
    if (isSame && ((seen.hasHints && !seen.isWaiting) || page.problems.length)) return seen;
    last = seen;
  }
  page.problems.push('It never finishes loading.');
  return last;
}

const idle = [];

async function inPage(use) {
  const page = idle.pop() ?? (await newPage());
  try {
    await page.goto(`${origin}/frame.html?${Math.random()}`);
    page.problems.length = 0;
    return await use(page);
  } finally {
    idle.push(page);
  }
}

async function newPage() {
  const proxy = { server: origin, bypass: '<-loopback>' };
  const page = await openPage(undefined, { proxy, viewport: { width: 900, height: 640 } });
  await page.addInitScript('performance.setResourceTimingBufferSize(2000)');
  page.on('console', (message) => /warning|error/.test(message.type()) || page.problems.push(message.text()));
  page.on('dialog', (dialog) => dialog.accept());
  return page;
}

async function run(page, sample) {
  await page
    .evaluate((one) => (window as any).sample.run(one), sample)
    .catch(({ message }) => {
      page.problems.push(message.split('\n')[0]);
    });
  return atRest(page);
}

const surroundings = new Map();

/** What a fragment's wrapping draws by itself. */
function withoutSample(settings, files) {
  const { height: _height, static: _static, ...context } = settings;
  const key = JSON.stringify(context);
  const look = async (page) => {
    const seen = await run(page, { code: '', settings: { ...context, click: undefined }, files });
    if (!context.click) return seen;
    // The button may be the sample's own, and so not be here.
    await page.evaluate((name) => (window as any).sample.press(name, 1).catch(() => {}), context.click);
    return atRest(page);
  };
  if (!surroundings.has(key)) surroundings.set(key, inPage(look));
  return surroundings.get(key);
}

const SOURCES = new Set(
  Object.values({ ...bookshop, ...ledgers }).flatMap((rows: object[]) => Object.keys(rows[0] ?? {})),
);

/** The kit draws an empty cell for a field that no record has, so it is caught here. */
const unknownSources = (code: string) =>
  [...code.matchAll(/<strato-(?:field|filter|reference-field)\s[^>]*?\bsource="(?:through\.)?(\w+)/g)]
    .filter(([, source]) => !SOURCES.has(source) && source !== 'format')
    .map(([, source]) => `No record of the bookshop has "${source}". See site/samples/bookshop.js.`);

/** `inspect` is given the page once it is at rest. */
export async function problemsOf({ code, settings = {}, files = {} }, inspect?): Promise<string[]> {
  const { seen, context, hasBody, problems } = await inPage(async (page) => {
    const [context, hasBody] = await page.evaluate(
      ([code, settings]) => [
        (window as any).sample.contextOf(code, settings),
        (window as any).sample.hasBody(code),
      ],
      [code, settings],
    );
    const seen = await run(page, { code, settings, files });
    const violations = await axeViolations(page);
    await inspect?.(page);
    return { seen, context, hasBody, problems: [...page.problems, ...seen.failures, ...violations] };
  });
  const around = context.in !== 'nothing' && hasBody && (await withoutSample(context, files));
  if (!seen.text || (around && around.text === seen.text && around.drawn === seen.drawn))
    problems.push('It draws nothing. Say where it belongs in a <!-- sample --> comment: see site/README.md.');
  if (/Page not found/i.test(seen.text)) problems.push('It opens an address that has no page.');
  const hasOwnData = Object.keys(files).some((name) => name.endsWith('.json')) || /Provider\(/.test(code);
  return hasOwnData ? problems : [...problems, ...unknownSources(code)];
}
