import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { sendFile } from '../../../demo/static-files.mjs';
import { htmlPage, listen, onExit, openPage, serve } from '../../support/site.js';

const LIBRARY = JSON.parse(readFileSync('demo/library.json', 'utf8'));
const FRENCH = '<strato-admin locale="fr" src="/library.json"></strato-admin>';

/** Goes from a list to a saved form, which takes the entry, the forms' chunk and a language pack. */
async function editInFrench(page) {
  await page.getByRole('link', { name: 'Books' }).first().click();
  await page.getByText('Emma').click();
  await page.locator('input[name=title]').fill('');
  await page.locator('input[name=price]').fill('x');
  await page.getByRole('button', { name: 'Enregistrer' }).click();
  await page.getByText('Doit être un nombre').waitFor();
  assert.deepEqual(page.problems, []);
}

describe('the CDN module', () => {
  it('loads from another origin, with its chunks and languages', async () => {
    const cdn = await listen((request, response) =>
      sendFile(
        response.setHeader('Access-Control-Allow-Origin', '*'),
        'dist/cdn',
        request.url.replace('/strato-admin@0/', ''),
      ),
    );
    const script = `<script type="module" src="${cdn}/strato-admin@0/strato-loader.js"></script>`;
    await editInFrench(
      await openPage(await serve({ '/': htmlPage(FRENCH, script), '/library.json': LIBRARY })),
    );
  });

  it('loads one copy of the kit when its URL has a query', async () => {
    const script = '<script type="module" src="/dist/cdn/strato-loader.js?v=2"></script>';
    const page = await openPage(await serve({ '/': htmlPage(FRENCH, script), '/library.json': LIBRARY }));
    await editInFrench(page);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name.split('?')[0]),
    );
    assert.deepEqual(loaded, [...new Set(loaded)]);
  });

  it('exports what the package does, entry by entry', async () => {
    const names = async (file) => Object.keys(await import(pathToFileURL(file).href)).sort();
    const lit = ['LitElement', 'css', 'html', 'nothing'];
    assert.deepEqual(
      await names('dist/cdn/strato-admin.js'),
      [...(await names('dist/index.js')), ...lit].sort(),
    );
    assert.deepEqual(await names('dist/cdn/data.js'), await names('dist/data/index.js'));
    assert.deepEqual(await names('dist/cdn/i18n.js'), await names('dist/i18n/index.js'));
    assert.deepEqual(await names('dist/cdn/strato-loader.js'), await names('dist/entries/loader.js'));
  });
});

describe('the classic script', () => {
  it('works alone and renamed, from a file, and twice over', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'strato-file-'));
    onExit(() => rmSync(folder, { recursive: true }));
    copyFileSync('dist/cdn/strato-admin.global.js', join(folder, 'admin.3f9a1c.js'));
    const body = `<strato-admin locale="fr"><strato-resource name="books"></strato-resource></strato-admin>
      <script>document.querySelector('strato-admin').dataProvider = Strato.localProvider(${JSON.stringify(LIBRARY)})</script>`;
    writeFileSync(
      join(folder, 'index.html'),
      htmlPage(body, '<script src="admin.3f9a1c.js"></script>'.repeat(2)),
    );
    await editInFrench(await openPage(pathToFileURL(join(folder, 'index.html')).href));
  });
});

it('leaves no listeners, timers or heap behind after 100 mounts', async () => {
  const page = await openPage();
  await page.addInitScript(`{
    window.timers = new Set();
    for (const [start, stop] of [['setTimeout', 'clearTimeout'], ['setInterval', 'clearInterval']]) {
      const [set, clear] = [window[start], window[stop]];
      window[start] = (run, ...rest) => {
        const id = set(() => (start === 'setTimeout' && timers.delete(id), run()), ...rest);
        return timers.add(id), id;
      };
      window[stop] = (id) => (timers.delete(id), clear(id));
    }
  }`);
  const script = `<script type="module">
    import { localProvider } from '/dist/cdn/strato-admin.js';
    const dataProvider = localProvider(${JSON.stringify(LIBRARY)});
    const find = (root, selector) => root.querySelector(selector) ?? [...root.querySelectorAll('*')].map((one) => one.shadowRoot && find(one.shadowRoot, selector)).find(Boolean);
    const frame = () => new Promise(requestAnimationFrame);
    const until = async (selector) => { while (!find(document, selector)) await frame(); };
    window.admins = [];
    window.mount = async (times) => {
      while (times--) {
        document.body.innerHTML = '<strato-admin routing="memory"><strato-resource name="books"></strato-resource><strato-resource name="authors"></strato-resource></strato-admin>';
        const admin = Object.assign(document.body.firstChild, { dataProvider });
        admins.push(new WeakRef(admin));
        await until('[data-route="/authors/1"]');
        admin.navigate('/books/1');
        admin.notify('Hello');
        await until('input[name=title]');
        admin.remove();
      }
    };
  </script>`;
  await page.goto(await serve({ '/': htmlPage('', script) }));
  const session = await page.context().newCDPSession(page);
  const measure = async (times) => {
    await page.evaluate(`mount(${times})`);
    await page.waitForFunction('timers.size === 0');
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    return {
      ...(await session.send('Memory.getDOMCounters')),
      ...(await session.send('Runtime.getHeapUsage')),
      kept: await page.evaluate('admins.filter((one) => one.deref()).length'),
    };
  };
  const [warm, later] = [await measure(30), await measure(100)];
  const counts = JSON.stringify([warm, later]);
  // Query-core defines a getter on two objects for each request. V8 may keep one of each in a hidden class, and its
  // admin with it, which has about 110 listeners, 1,000 nodes and up to 1 MB.
  assert.ok(later.kept <= 2, counts);
  assert.ok(later.jsEventListeners - warm.jsEventListeners <= later.kept * 150, counts);
  assert.ok(later.nodes - warm.nodes <= later.kept * 1500, counts);
  // Compiled code still grows a little.
  assert.ok(later.usedSize - warm.usedSize < (1 + later.kept) * 1_000_000, counts);
  assert.deepEqual(page.problems, []);
});
