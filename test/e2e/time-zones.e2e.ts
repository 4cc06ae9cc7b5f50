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
