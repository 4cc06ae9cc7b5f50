// The built site, served under a path as a static host would, and used as a reader would.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { parse } from 'parse5';
import { sendFile } from '../../demo/static-files.mjs';
import { run } from '../../scripts/hosts.mjs';
import { filesIn } from '../../scripts/run.mjs';
import { listen, onExit, openPage } from '../support/site.js';

const BASE = '/manual/';
const folder = mkdtempSync(join(tmpdir(), 'strato-site-'));
onExit(() => rmSync(folder, { recursive: true }));
run(`node site/run.mjs build --base ${BASE} --outDir "${folder}"`);

const fileAt = (path) => decodeURIComponent(path.replace(BASE, '')).replace(/(^|\/)$/, '$1index.html');

/** It is also the browser's proxy, so a request for another host ends here. */
const origin = await listen((request, response) => {
  const url = new URL(request.url, origin);
  if (url.origin === origin && url.pathname.startsWith(BASE))
    sendFile(response, folder, fileAt(url.pathname));
  else response.writeHead(404).end();
});

/** Opens a page for `use`, and then checks that it had no problem and asked for nothing beyond the site. */
async function visit(path, use, options = {}) {
  const page = await openPage(undefined, { proxy: { server: origin, bypass: '<-loopback>' }, ...options });
  const requests = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await page.goto(origin + BASE + path, { waitUntil: 'networkidle' });
  await use(page, page.frameLocator('.live-sample iframe').first());
  assert.ok(requests.length > 1);
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(origin + BASE) && !/^(data|blob):/.test(url)),
    [],
  );
  assert.deepEqual(page.problems, []);
  await page.context().close();
}

test('every link, anchor and file that a page names is there, and no file comes from elsewhere', () => {
  const elementsIn = (node) => [
    ...(node.attrs ? [node] : []),
    ...(node.childNodes ?? []).flatMap(elementsIn),
  ];
  const valueOf = ({ attrs }, ...names) => attrs.find(({ name }) => names.includes(name))?.value;
  const files = filesIn(folder).map((file) => file.slice(folder.length + 1));
  const documents = new Map<string, any[]>(
    files
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file, elementsIn(parse(readFileSync(join(folder, file), 'utf8')))]),
  );
  const isBroken = (element, file) => {
    const url = new URL(valueOf(element, 'href', 'src'), origin + BASE + file);
    if (url.origin !== origin) return element.tagName !== 'a' && url.protocol !== 'data:';
    const [target, id] = [fileAt(url.pathname), decodeURIComponent(url.hash.slice(1))];
    return !files.includes(target) || (id && !documents.get(target).some((one) => valueOf(one, 'id') === id));
  };
  const broken = [...documents].flatMap(([file, elements]) =>
    elements
      .filter((element) => valueOf(element, 'href', 'src') && isBroken(element, file))
      .map((element) => `${file}: ${valueOf(element, 'href', 'src')}`),
  );
  assert.ok(documents.size > 100);
  assert.deepEqual(broken, []);

  const indexed = readFileSync(join(folder, 'llms.txt'), 'utf8').match(/(?<=\]\()[^)]+/g);
  assert.deepEqual(
    indexed.filter((file) => !files.includes(file)),
    [],
  );
});

test('a search finds a page, with no request beyond the site', () =>
  visit('', async (page, sample) => {
    await sample.getByText('Frankenstein').waitFor();
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').pressSequentially('strato-record-pager');
    await page.locator('.result.selected[href*="elements/record-pager"]').waitFor();
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { level: 1, name: '<strato-record-pager>' }).waitFor();
    await sample.getByText('3 of 16').waitFor();
  }));

test('an edit runs the example again, a mistake is explained, and Reset takes both back', () =>
  visit('elements/list.html', async (page, sample) => {
    const editor = page.getByRole('textbox', { name: 'The example’s code' });
    const original = await editor.inputValue();
    await editor.press('Control+a');
    await page.keyboard.insertText('<strato-list resource="authors" sotr="name"></strato-list>');
    await sample.getByRole('cell', { name: 'Brazil' }).waitFor();
    await page.getByRole('status').getByText('Did you mean "sort"?').waitFor();
    assert.match(page.problems.splice(0).join(), /sotr/);
    assert.ok(await editor.evaluate((element) => element.matches(':focus')));

    await page.getByRole('button', { name: 'Reset' }).click();
    await sample.getByText('Anna Karenina').waitFor();
    assert.equal(await editor.inputValue(), original);
    assert.equal(await page.getByText('Did you mean').count(), 0);
  }));

for (const path of ['', 'elements/admin.html', 'elements/resource.html']) {
  test(`a saved record stays until Reset, at /${path}`, () =>
    visit(path, async (page, sample) => {
      await sample
        .getByRole('button', { name: 'Create' })
        .or(sample.getByRole('link', { name: 'Create' }))
        .click();
      await sample.getByRole('textbox', { name: 'Title' }).fill('Sanditon');
      await sample.getByRole('button', { name: 'Save' }).click();
      await sample.getByRole('heading', { name: 'Sanditon' }).waitFor();
      await sample.getByRole('link', { name: 'Books' }).first().click();
      await sample.getByText('of 17').waitFor();
      await page.getByRole('button', { name: 'Reset' }).click();
      await sample.getByText('of 16').waitFor();
      assert.deepEqual(
        await page.evaluate(() => Object.keys(localStorage).filter((key) => /strato/.test(key))),
        [],
      );
    }));
}

for (const name of ['list', 'menu']) {
  test(`the example of ${name} follows the site's theme`, () =>
    visit(`elements/${name}.html`, async (page, sample) => {
      const scheme = () =>
        sample.getByText('Anna Karenina').evaluate((one) => getComputedStyle(one).colorScheme);
      assert.equal(await scheme(), 'light');
      await page.getByRole('switch').click();
      await page.locator('html.dark').waitFor();
      assert.equal(await scheme(), 'dark');
    }));
}

test('no page is wider than a phone', () =>
  visit(
    '',
    async (page) => {
      for (const path of [
        '',
        'back-ends.html',
        'elements.html',
        'elements/reference-many-to-many-input.html',
      ]) {
        await page.goto(origin + BASE + path);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, path);
      }
    },
    { viewport: { width: 360, height: 740 } },
  ));
