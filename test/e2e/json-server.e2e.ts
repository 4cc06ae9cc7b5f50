import assert from 'node:assert/strict';
import { it } from 'node:test';
import { startJsonServer } from '../support/json-server-process.js';
import { htmlPage, openPage, serve } from '../support/site.js';
import { manageTracks } from './manage-tracks.js';

const albums = [
  { id: 1, title: 'Suites' },
  { id: 2, title: 'Nocturnes' },
];
const tracks = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  name: index === 2 ? 'The Shark' : `Movement ${String(index + 1).padStart(2, '0')}`,
  unit_price: 0.99,
  album_id: (index % 2) + 1,
  untouched: { digits: '007', empty: null },
}));

const shop = (api) => `
  <strato-admin heading="Music shop" api="${api}" api-format="json-server" undo-delay="60000">
    <strato-resource name="tracks" record-representation="name">
      <strato-field source="name" required></strato-field>
      <strato-field source="unit_price" type="currency" currency="USD" min="0"></strato-field>
      <strato-reference-field source="album_id" reference="albums"></strato-reference-field>
    </strato-resource>
    <strato-resource name="albums" record-representation="title">
      <strato-list sort="title" order="ASC" per-page="50">
        <strato-field source="title"></strato-field>
      </strato-list>
      <strato-edit mutation-mode="pessimistic">
        <strato-form>
          <strato-input source="title" required maxlength="160"></strato-input>
          <strato-reference-many-field reference="tracks" target="album_id" label="Tracks"></strato-reference-many-field>
        </strato-form>
      </strato-edit>
    </strato-resource>
    <strato-page path="/deleted" label="Trash"><strato-deleted-records></strato-deleted-records></strato-page>
  </strato-admin>`;

it('runs a declared schema on a json-server process', async () => {
  const { url: api, load } = await startJsonServer(['albums', 'tracks']);
  await load({ albums, tracks });
  const stored = async (path) => (await fetch(`${api}/${path}`)).json();
  const page = await openPage(await serve({ '/': htmlPage(shop(api)) }));
  await page.getByRole('row', { name: /Movement 02 \$0\.99 Nocturnes/ }).waitFor();

  await manageTracks(page, tracks);
  const expected = tracks
    .filter(({ id }) => id !== 6)
    .map((track) => (track.id === 3 ? { ...track, name: 'Slow As a Snail' } : track));
  assert.deepEqual(await stored('tracks'), [...expected, { id: 61, name: 'A New Track' }]);

  await page.getByRole('link', { name: 'Albums' }).click();
  await page.getByRole('link', { name: 'Suites' }).click();
  await page.getByText('Movement 59').waitFor();
  await page.locator('input[name=title]').fill('Cello Suites');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('row').nth(1).getByText('Cello Suites').waitFor();
  assert.deepEqual(await stored('albums/1'), { id: 1, title: 'Cello Suites' });
  assert.deepEqual(page.problems, []);
});
