import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { axeViolations, htmlPage, openPage, serve } from '../support/site.js';
import { manageTracks } from './manage-tracks.js';

const file = process.env.CHINOOK_JSON;

it(
  'makes a whole admin from Chinook with nothing declared',
  { skip: !file && 'CHINOOK_JSON is not set' },
  async () => {
    const data = JSON.parse(readFileSync(file, 'utf8'));
    const page = await openPage(
      await serve({
        '/': htmlPage('<strato-admin src="/chinook.json" undo-delay="60000"></strato-admin>'),
        '/chinook.json': data,
      }),
    );
    const menu = page.getByRole('navigation', { name: 'Main menu' }).getByRole('link');
    await menu.nth(10).waitFor();
    assert.deepEqual(
      (await menu.allInnerTexts()).map((name) => name.toLowerCase().replace(' ', '_')),
      Object.keys(data),
    );

    await menu.getByText('Invoices').click();
    await page.getByRole('link', { name: 'Leonie Köhler' }).first().waitFor();

    await menu.getByText('Tracks', { exact: true }).click();
    const row = page.getByRole('row').filter({ hasText: 'Fast As a Shark' });
    for (const name of ['Restless and Wild', 'Rock', 'Protected AAC audio file'])
      await row.getByRole('link', { name, exact: true }).waitFor();
    assert.deepEqual(await axeViolations(page), []);

    await manageTracks(page, data.tracks);

    await page.reload();
    for (const [address, text] of [
      ['3/show', 'Slow As a Snail'],
      ['3504/show', 'A New Track'],
      ['6/show', 'Not found'],
    ]) {
      await page.evaluate((to) => (location.hash = `#/tracks/${to}`), address);
      await page.getByRole('main').getByText(text, { exact: true }).waitFor();
      assert.deepEqual(await axeViolations(page), []);
    }

    const html = await page.locator('strato-admin').evaluate((admin) => admin.guessHtml());
    assert.match(
      html,
      /<strato-reference-field source="artist_id" reference="artists"><\/strato-reference-field>/,
    );
    assert.deepEqual(page.problems, []);
  },
);
