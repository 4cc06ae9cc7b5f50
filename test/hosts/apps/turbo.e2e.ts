import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { site } from '../../../demo/turbo/site.mjs';
import { installApp } from '../../../scripts/hosts.mjs';
import { listen, openPage } from '../../support/site.js';
import { button, input } from './framework-suite.js';

let origin;
before(async () => {
  installApp('demo/turbo');
  origin = await listen(site);
});

const link = (page, name) => page.getByRole('link', { name, exact: true });

/** Opens a page and marks it, so that a full load can be told from a visit. */
async function open(path) {
  const page = await openPage(origin + path);
  await page.evaluate('window.isSameDocument = true');
  return page;
}

describe('inputs in a native form', () => {
  for (const library of ['plain', 'turbo', 'htmx', 'htmx4']) {
    it(`send the same fields with ${library}, and reset`, async () => {
      const page = await open(`/${library}/order`);
      await input(page, 'copies').fill('9');
      await button(page, 'Start again').click();
      await input(page, 'name').fill('Zoë & co');
      await page.getByLabel('Paperback').check();
      await page.getByLabel('Audio').check();
      await button(page, 'Send').click();
      const fields = JSON.parse(await page.locator('output').innerText());
      assert.deepEqual(fields, [
        ['name', 'Zoë & co'],
        ['copies', '2'],
        ['formats', 'Paperback'],
        ['formats', 'Audio'],
      ]);
      assert.equal(await page.evaluate('window.isSameDocument'), library === 'plain' ? undefined : true);
    });
  }

  it('are not all seen by htmx 1, which is why the docs ask for htmx 2', async () => {
    const page = await open('/htmx1/order');
    await page.getByLabel('Paperback').check();
    await button(page, 'Send').click();
    assert.doesNotMatch(await page.locator('output').innerText(), /Paperback/);
  });
});

for (const library of ['turbo', 'htmx']) {
  describe(library, () => {
    it('leaves one working copy after three returns, and no records in the snapshot', async () => {
      const page = await open(`/${library}/`);
      for (let round = 0; round < 3; round++) {
        await link(page, 'Emma').waitFor();
        await link(page, 'Order').click();
        await input(page, 'copies').waitFor();
        await page.goBack();
      }
      await page.getByRole('columnheader').getByRole('button', { name: 'Title' }).click();
      await page.getByRole('row').nth(2).getByText('Frankenstein').waitFor();
      assert.deepEqual(
        [await link(page, 'Emma').count(), page.url(), await page.evaluate('window.isSameDocument')],
        [1, `${origin}/${library}/`, true],
      );
      const kept = await page.evaluate(
        'JSON.stringify([{ ...localStorage }, { ...sessionStorage }, document.body.cloneNode(true).outerHTML])',
      );
      assert.match(kept, /strato-list/);
      assert.doesNotMatch(kept, /Emma|Austen/);
      assert.deepEqual(page.problems, []);
    });

    it('asks before a link leaves a changed form', async () => {
      const page = await open(`/${library}/books/1`);
      await input(page, 'title').fill('Emma, annotated');
      await Promise.all([
        page.waitForEvent('dialog').then((dialog) => dialog.dismiss()),
        link(page, 'Order').click(),
      ]);
      assert.equal(await input(page, 'title').inputValue(), 'Emma, annotated');
    });

    it('sends an undoable save when a visit takes the admin away', async () => {
      const page = await open(`/${library}/books/1`);
      await input(page, 'title').fill('Emma, annotated');
      await button(page, 'Save').click();
      await button(page, 'Undo').waitFor();
      await link(page, 'Order').click();
      await input(page, 'copies').waitFor();
      await link(page, 'Shelf').click();
      await link(page, 'Emma, annotated').waitFor();
    });

    it('keeps the address and the view together through Back and Forward', async () => {
      const page = await open(`/${library}/`);
      const at = async (hash, locator) => {
        await page.waitForURL((url) => url.hash === hash);
        // Turbo leaves a rejection unhandled if Back cancels a visit whose reply it is reading.
        await page.locator('html:not([aria-busy])').waitFor();
        await locator.waitFor();
      };
      await link(page, 'Back office').click();
      await at('#/books', page.getByText('Moby-Dick'));
      await page.getByText('Emma').click();
      await at('#/books/1', input(page, 'title'));
      assert.ok(await page.evaluate(`'${library}' in history.state`));
      for (const step of ['goBack', 'goForward', 'goBack']) {
        await page[step]();
        await (step === 'goBack'
          ? at('#/books', page.getByText('Moby-Dick'))
          : at('#/books/1', input(page, 'title')));
      }
      await page.goBack();
      await page.getByRole('heading', { name: 'Shelf' }).waitFor();
      assert.deepEqual(page.problems, []);
    });
  });
}

it('keeps typing through a morph, and follows a morphed attribute', async () => {
  const page = await open('/turbo/books/1');
  await page.getByText('Mary Shelley').waitFor();
  await input(page, 'title').fill('Emma, annotated');
  const morph = (url) =>
    page.evaluate(
      `new Promise((resolve) => { addEventListener('turbo:morph', () => resolve()); Turbo.visit('${url}', { action: 'replace' }); })`,
    );
  await morph('/turbo/books/1');
  await page.getByText('Mary Shelley').waitFor();
  await morph('/turbo/books/1?beside=books');
  await page.getByText('Frankenstein').waitFor();
  assert.equal(await input(page, 'title').inputValue(), 'Emma, annotated');
  assert.deepEqual(page.problems, []);
});
