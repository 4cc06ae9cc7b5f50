// What the Vue and the Angular app both do. They are the same three pages.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { before, it } from 'node:test';
import { sendFile } from '../../../demo/static-files.mjs';
import { installApp, run } from '../../../scripts/hosts.mjs';
import { listen, openPage } from '../../support/site.js';

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const input = (page, name) => page.locator(`input[name=${name}]`);
const link = (page, name) => page.getByRole('link', { name, exact: true });

/** Gives a function that opens a path of the app's production build. */
export function frameworkSuite(folder: string) {
  let origin;
  const open = (path) => openPage(origin + path);
  before(async () => {
    installApp(folder);
    run('npm run build', folder);
    origin = await listen((request, response) => {
      const file = request.url.split('?')[0].slice(1);
      sendFile(
        response,
        `${folder}/dist`,
        file && existsSync(`${folder}/dist/${file}`) ? file : 'index.html',
      );
    });
  });

  it('passes properties, hears events, and draws the fields that the template has now', async () => {
    const page = await open('/');
    const see = (name) => page.getByRole('row', { name }).waitFor();
    await see(/Emma 1815 19th$/);
    await page.getByLabel('Show prices').check();
    await see(/Emma 1815 £9.50 19th$/);
    await button(page, 'Swap the first columns').click();
    await see(/1815 Emma £9.50 19th$/);
    await page.getByLabel('Show prices').uncheck();
    await see(/1815 Emma 19th$/);
    await page.getByLabel('Select this row').nth(1).check();
    await page.getByText('Selected: 2').waitFor();
    assert.deepEqual(page.problems, []);
  });

  it('binds text, number, boolean and multiple choice in both directions', async () => {
    const page = await open('/order');
    const model = (value) => page.getByText(JSON.stringify(value)).waitFor();
    const shown = async () => [
      await input(page, 'name').inputValue(),
      await input(page, 'copies').inputValue(),
      await input(page, 'gift').isChecked(),
      await page.getByLabel('Paperback').isChecked(),
      await page.getByLabel('Audio').isChecked(),
    ];
    assert.deepEqual(await shown(), ['A reader', '2', true, true, false]);

    await input(page, 'name').fill('007');
    await input(page, 'copies').clear();
    await model({ name: '007', copies: null, gift: true, formats: ['Paperback'] });
    await input(page, 'copies').pressSequentially('1.50');
    await input(page, 'gift').uncheck();
    await page.getByLabel('Audio').check();
    await model({ name: '007', copies: 1.5, gift: false, formats: ['Paperback', 'Audio'] });

    await button(page, 'Start again').click();
    await model({ name: 'A reader', copies: 2, gift: true, formats: ['Paperback'] });
    assert.deepEqual(await shown(), ['A reader', '2', true, true, false]);
    assert.deepEqual(page.problems, []);
  });

  it("keeps an admin and the app's router on one address", async () => {
    const page = await open('/');
    const at = async (path, locator) => {
      await page.waitForURL((url) => url.pathname === path);
      await locator.waitFor();
    };
    await link(page, 'Back office').click();
    await at('/admin/books', link(page, 'Emma'));
    assert.equal(await link(page, 'Emma').getAttribute('href'), '/admin/books/1');
    await page.getByRole('searchbox').fill('mma é&');
    await page.waitForURL(/filter=/);
    await page.goBack();
    await link(page, 'Emma').click();
    await at('/admin/books/1', input(page, 'title'));
    await link(page, 'Shelf').click();
    await at('/', page.getByText('Selected: none'));

    await page.goBack();
    await at('/admin/books/1', input(page, 'title'));
    await page.goBack();
    await at('/admin/books', link(page, 'Moby-Dick'));
    await page.goForward();
    await page.reload();
    await at('/admin/books/1', input(page, 'title'));
    assert.deepEqual(page.problems, []);
  });

  it('asks before the router leaves a changed form, and saves one that is left at once', async () => {
    const page = await open('/admin/books');
    await link(page, 'Emma').click();
    await input(page, 'title').fill('Emma, annotated');
    for (const leave of [() => link(page, 'Shelf').click(), () => page.evaluate('history.back()')]) {
      await Promise.all([page.waitForEvent('dialog').then((dialog) => dialog.dismiss()), leave()]);
      await page.waitForURL('**/admin/books/1');
      assert.equal(await input(page, 'title').inputValue(), 'Emma, annotated');
    }
    await button(page, 'Save').click();
    await button(page, 'Undo').waitFor();
    await link(page, 'Shelf').click();
    await page.getByText('Selected: none').waitFor();
    await page.getByText('Emma, annotated').waitFor();
  });

  return open;
}
