import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { htmlPage, openPage, serve } from '../support/site.js';

const events = ['2024-02-29', '2024-03-01', '2024-03-02'].map((day, index) => ({ id: index + 1, day }));

const PAGE =
  htmlPage(`<strato-admin src="/data.json"><strato-resource name="events"><strato-list debounce="0">
  <strato-filter source="day" operator="eq" always-on></strato-filter>
  <strato-field source="day" type="date"></strato-field>
</strato-list></strato-resource></strato-admin>`);

for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
  it(`filters by a day and exports it as that day in ${timezoneId}`, async () => {
    const page = await openPage(await serve({ '/': PAGE, '/data.json': { events } }), { timezoneId });
    await page.locator('input[type=date]').fill('2024-03-01');
    await page.getByText('1-1 of 1').waitFor();
    await page.getByText('Mar 1, 2024').waitFor();
    assert.ok(decodeURIComponent(page.url()).endsWith('filter={"day":"2024-03-01"}'), page.url());
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Export' }).click(),
    ]);
    assert.deepEqual((await text(await download.createReadStream())).trim().split('\r\n'), [
      'id,day',
      '2,2024-03-01',
    ]);
  });
}

/** A server that compares as text, as json-server does. */
async function openStamps(content: string, stamps: unknown[], timezoneId: string) {
  const page = await openPage(
    await serve({
      '/': htmlPage(`<strato-admin embedded mutation-mode="pessimistic">${content}</strato-admin>`),
    }),
    { timezoneId },
  );
  await page.evaluate(`{
    const rows = ${JSON.stringify(stamps)}.map((at, index) => ({ id: index + 1, at }));
    document.querySelector('strato-admin').dataProvider = {
      filterOperators: { gte: '_gte', lte: '_lte' },
      getList: async (_, { filter: { at_gte, at_lte } }) => {
        const data = rows.filter(({ at }) => !(at < at_gte) && !(at > at_lte));
        return { data, total: data.length };
      },
      getOne: async () => ({ data: rows[0] }),
      update: async (_, { data }) => ((window.saved = data.at), { data }),
    };
  }`);
  return page;
}

for (const [type, stamps] of [
  ['date', ['2024-03-01T00:00:00Z', '2024-03-31T23:59:59Z', '2024-04-01T00:00:00Z']],
  ['date', [1709251200, 1711929599, 1711929600]],
  ['datetime', ['2024-03-01T08:00:00Z', '2024-04-01T06:59:59Z', '2024-04-01T07:00:00Z']],
] as const) {
  it(`includes the last day when a ${type} like ${stamps[0]} is filtered by days`, async () => {
    const list = `<strato-list resource="events" debounce="0"><strato-filter source="at" type="date" always-on></strato-filter>
      <strato-field source="at" type="${type}"></strato-field></strato-list>`;
    const page = await openStamps(list, [...stamps], 'America/Los_Angeles');
    await page.getByText('1-3 of 3').waitFor();
    await page.getByLabel('At: To').fill('2024-03-31');
    await page.getByText('1-2 of 2').waitFor();
    await page.getByLabel('At: From').fill('2024-03-31');
    await page.getByText('1-1 of 1').waitFor();
    assert.equal(await page.getByLabel('At: To').inputValue(), '2024-03-31');
  });
}

const form = (attributes = '') =>
  `<strato-form resource="events" record-id="1"><strato-input source="at" type="datetime" ${attributes}></strato-input></strato-form>`;

async function enter(page, value: string) {
  await page.getByLabel('At', { exact: true }).fill(value);
  await page.getByRole('button', { name: 'Save' }).click();
}
const saved = async (page) => (await page.waitForFunction('window.saved')).jsonValue();

it('moves an instant by an hour, and keeps its seconds', async () => {
  const page = await openStamps(form(), ['2024-05-01T03:00:27.123456Z'], 'Australia/Brisbane');
  await enter(page, '2024-05-01T14:00');
  assert.equal(await saved(page), '2024-05-01T04:00:27.123456Z');
});

it('shows a wall time that the clocks skip as it is stored, and refuses one for an instant', async () => {
  const field = '<strato-field source="at" type="datetime" label="Stored"></strato-field></strato-form>';
  const wall = await openStamps(
    form().replace('</strato-form>', field),
    ['2024-03-10 02:30:00'],
    'America/New_York',
  );
  await wall.getByText('Mar 10, 2024, 2:30 AM').waitFor();
  assert.equal(await wall.getByLabel('At', { exact: true }).inputValue(), '2024-03-10T02:30');
  const page = await openStamps(form(), ['2024-03-01 10:30:00+02'], 'America/New_York');
  await enter(page, '2024-03-10T02:30');
  await page.getByText('The clocks skip this time').first().waitFor();
});

it('holds min and max in the user’s zone', async () => {
  const page = await openStamps(
    form('min="2024-03-01T09:00" max="2024-03-31"'),
    ['2024-03-15T00:00:00Z'],
    'America/Los_Angeles',
  );
  await enter(page, '2024-03-01T08:59');
  await page.getByText('Must be at least').first().waitFor();
  await enter(page, '2024-03-31T23:30');
  assert.equal(await saved(page), '2024-04-01T06:30:00Z');
});
