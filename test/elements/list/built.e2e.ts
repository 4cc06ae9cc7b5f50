import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { demoSite } from '../../../demo/server.mjs';
import { axeViolations, htmlPage, listen, openPage, serve } from '../../support/site.js';

const { CHINOOK_JSON } = process.env;

describe('lists and relations on Chinook', { skip: !CHINOOK_JSON }, () => {
  const chinook = CHINOOK_JSON && JSON.parse(readFileSync(CHINOOK_JSON, 'utf8'));

  /** Opens the markup on the local provider, and notes each call that it gets from then on in `window.calls`. */
  async function open(markup: string, address: string) {
    const origin = await serve({
      '/': htmlPage(
        `<strato-admin src="/data.json">${markup}<strato-page path="/idle">Idle</strato-page></strato-admin>`,
      ),
      '/data.json': { ...chinook, copies: [] },
    });
    const page = await openPage(`${origin}/#/idle`);
    await page.waitForFunction(`document.querySelector('strato-admin').state?.gateway.provider`);
    await page.evaluate(`{
      const admin = document.querySelector('strato-admin');
      const { gateway } = admin.state;
      const call = gateway.call.bind(gateway);
      window.calls = [];
      gateway.call = (method, resource, ...rest) => (calls.push(method + ' ' + resource), call(method, resource, ...rest));
      admin.navigate('${address}');
    }`);
    return page;
  }

  it('fills 100 tracks and three reference columns from one getList and three getMany', async () => {
    const references = ['album', 'genre', 'media_type']
      .map(
        (name) =>
          `<strato-reference-field source="${name}_id" reference="${name}s"></strato-reference-field>`,
      )
      .join('');
    const page = await open(
      `<strato-resource name="tracks"><strato-list per-page="100">${references}</strato-list></strato-resource>`,
      '/tracks',
    );
    const last = page.getByRole('row').nth(100);
    for (const name of ['Out Of Exile', 'Alternative & Punk', 'MPEG audio file'])
      await last.getByText(name).waitFor();
    assert.deepEqual((await page.evaluate('calls')).sort(), [
      'getList tracks',
      'getMany albums',
      'getMany genres',
      'getMany media_types',
    ]);
  });

  it('shows all 3,290 tracks of playlist 1, to the last page', async () => {
    const page = await open(
      `<strato-resource name="playlists"><strato-show>
        <strato-reference-many-to-many-field reference="tracks" through="playlist_tracks"><strato-field source="name"></strato-field></strato-reference-many-to-many-field>
      </strato-show></strato-resource>`,
      '/playlists/1/show',
    );
    await page.getByText('1-25 of 3,290').waitFor();
    await page.getByRole('button', { name: 'Go to page 132' }).click();
    const { track_id } = chinook.playlist_tracks
      .filter(({ playlist_id }) => playlist_id === 1)
      .sort((a, b) => a.id - b.id)[0];
    await page
      .getByRole('row')
      .last()
      .getByText(chinook.tracks.find(({ id }) => id === track_id).name)
      .waitFor();
    await page.getByText('3,276-3,290 of 3,290').waitFor();
  });

  it('exports 3,503 tracks, and imports them into an empty resource as equal records', async () => {
    const page = await open(
      `<strato-resource name="tracks"></strato-resource>
      <strato-resource name="copies"><strato-list><strato-import-button slot="actions"></strato-import-button></strato-list></strato-resource>`,
      '/tracks',
    );
    await page.getByText('1-25 of 3,503').waitFor();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Export' }).click(),
    ]);
    assert.equal(download.suggestedFilename(), 'tracks.csv');
    await page.getByRole('link', { name: 'Copies' }).click();
    await page.getByRole('button', { name: 'Import' }).click();
    await page.getByLabel('Choose a file').setInputFiles(await download.path());
    await page.getByText('3,503 to create').waitFor();
    await page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
    await page.getByText('3,503 created').waitFor({ timeout: 120_000 });
    const { data } = await page.evaluate(
      `document.querySelector('strato-admin').query('getList', 'copies', { sort: { field: 'id', order: 'ASC' } })`,
    );
    assert.deepEqual(data, chinook.tracks);
    assert.deepEqual(page.problems, []);
  });
});

describe('the built list', () => {
  it("passes axe in the demo's list, its menus, the import and the relations", async () => {
    const origin = await listen(demoSite());
    const page = await openPage(`${origin}/#/films?perPage=10&filter={"rating_gte":7}`);
    const press = (name: string) => page.getByRole('button', { name }).first().click();
    const check = async (shown: string) => {
      await page.getByText(shown).first().waitFor();
      await page.waitForFunction(`document.querySelector('strato-admin').state.gateway.activity === 0`);
      assert.deepEqual(await axeViolations(page), [], shown);
    };
    await press('Expand');
    await page.getByLabel('Select this row').first().click();
    await check('Original Screenplay');
    await press('Unselect');
    await press('Columns');
    await check('Density');
    await page.keyboard.press('Escape');
    await press('Rating is at least');
    await page.getByLabel('Rating: From').waitFor();
    await check('Avatar');
    await page.keyboard.press('Escape');
    await press('Import');
    await page.getByLabel('Choose a file').setInputFiles({
      name: 'films.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('title,released\nNosferatu,04/03/1922'),
    });
    await check('Can be read in two ways');
    await press('Cancel');
    await page.goto(`${origin}/#/directors/3/show`);
    await check('Walt Disney Pictures');
    await page.goto(`${origin}/#/genres`);
    await check('789');
    assert.deepEqual(page.problems, []);
  });
});
