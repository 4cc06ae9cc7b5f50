// The built calendar, under a strict policy, with a real pointer, in zones other than the server's.
import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { queryRecords } from '../../../src/data/local/query-records.js';
import { axeViolations, htmlPage, openPage, serve } from '../../support/site.js';

const POLICY = "default-src 'self'; img-src data:; require-trusted-types-for 'script'";

const STAYS = [
  { id: 1, name: 'Fair', from: '2026-03-10', to: '2026-03-11' },
  { id: 2, name: 'Refit', from: '2026-01-05', to: '2026-03-02' },
  { id: 3, name: 'Audit', from: '2026-03-31', to: null },
  { id: 4, name: 'Summer', from: '2026-07-01', to: '2026-07-02' },
];
/** In New York, 10:00 to 11:00 on the day before the clocks go forward, and 02:30 on that day. */
const TALKS = [
  { id: 1, name: 'Talk', from: '2026-03-07T15:00:27Z', to: '2026-03-07T16:00:00Z' },
  { id: 2, name: 'Backup', from: '2026-03-07T07:30:00Z', to: null },
];

/** A json-server that caps its pages at three rows. */
async function open(
  given: any[],
  attributes = '',
  { admin = '', list = '', refuses = false, ...options }: any = {},
) {
  const events = structuredClone(given);
  const reads = [];
  const writes = [];
  const api = async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const send = (body, status = 200, headers = {}) =>
      response
        .writeHead(status, { 'Content-Type': 'application/json', ...headers })
        .end(JSON.stringify(body));
    const record = events.find(({ id }) => url.pathname.endsWith(`/${id}`));
    if (request.method !== 'GET') {
      if (refuses) return send({ message: 'The room is taken' }, 422);
      writes.push({ ...Object.assign(record, await json(request)) });
    }
    if (record) return send(record);
    const { _start, _end, _sort, _order, ...filter } = Object.fromEntries(url.searchParams);
    reads.push(filter);
    const { data, total } = queryRecords(events, { filter, sort: { field: _sort, order: _order as any } });
    send(data.slice(+_start, Math.min(+_end, +_start + 3)), 200, { 'X-Total-Count': total });
  };
  const content =
    htmlPage(`<strato-admin api="/api" api-format="json-server" undo-delay="0" ${admin}><strato-resource name="events">
    <strato-list ${list}><strato-calendar start="from" end="to" date="2026-03-07" ${attributes}></strato-calendar></strato-list>
  </strato-resource></strato-admin>`);
  const headers = { 'Content-Type': 'text/html', 'Content-Security-Policy': POLICY };
  const origin = await serve({
    '/': (_, response) => response.writeHead(200, headers).end(content),
    '/api/*': api,
  });
  const page = await openPage(origin, {
    timezoneId: 'America/New_York',
    viewport: { width: 1280, height: 1000 },
    ...options,
  });
  const entry = (name: string) => page.getByRole('link', { name }).first();
  const centre = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + Math.min(width / 2, 40), y + height / 2] as [number, number];
  };
  const drag = async (from, to) => {
    await from.hover();
    await page.mouse.move(...(await centre(from)));
    await page.mouse.down();
    const [x, y] = await centre(from);
    await page.mouse.move(...(Array.isArray(to) ? ([x + to[0], y + to[1]] as const) : await centre(to)), {
      steps: 8,
    });
    await page.mouse.up();
  };
  const written = async (count = 1) => {
    for (let tries = 0; writes.length < count && tries < 200; tries++) await page.waitForTimeout(50);
    return writes[count - 1];
  };
  const day = (date: string) => page.locator(`.cell[data-date="${date}"]`);
  return { page, entry, drag, day, reads, writes, written };
}

describe('<strato-calendar>', () => {
  it('reads all that touches the period and nothing else, steps on, and opens a record', async () => {
    const more = Array.from({ length: 7 }, (_, at) => ({
      id: 10 + at,
      name: `Visit ${at}`,
      from: '2026-03-20',
      to: null,
    }));
    const { page, entry, reads } = await open([...STAYS, ...more]);
    for (const name of ['Fair', 'Refit', 'Audit']) await entry(name).waitFor();
    assert.deepEqual([...new Set(reads.map((filter) => JSON.stringify(filter)))].sort(), [
      '{"from_gte":"2026-03-01","from_lte":"2026-04-04"}',
      '{"from_lte":"2026-02-28","to_gte":"2026-03-01"}',
      '{}',
    ]);
    assert.deepEqual([page.problems, await axeViolations(page)], [[], []]);
    await page.getByText('3 more').click();
    await page.getByText('Friday, March 20, 2026').waitFor();
    await entry('Visit 6').waitFor();
    await page.getByRole('button', { name: 'Agenda' }).click();
    await page.getByRole('button', { name: 'Later' }).click();
    await page.getByText('Nothing in this period').waitFor();
    await page.getByRole('button', { name: 'Earlier' }).click();
    await entry('Fair').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await entry('Fair').click();
    await page.getByRole('button', { name: 'Save' }).waitFor();
    await page.goBack();
    await entry('Refit').waitFor();
    assert.equal(await page.getByRole('button', { name: 'Agenda' }).getAttribute('aria-pressed'), 'true');
  });

  for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
    it(`moves and stretches whole days in ${timezoneId}`, async () => {
      const { page, entry, drag, day, written } = await open(STAYS, '', { timezoneId });
      await drag(entry('Fair'), day('2026-03-17'));
      assert.deepEqual(await written(), { ...STAYS[0], from: '2026-03-17', to: '2026-03-18' });
      await drag(page.locator('.event', { hasText: 'Audit' }).locator('.grip'), day('2026-04-02'));
      assert.deepEqual(await written(2), { ...STAYS[2], to: '2026-04-02' });
      assert.deepEqual([page.problems, new URL(page.url()).hash], [[], '#/events']);
    });
  }

  it('keeps the time on the clock across a change of the clocks, and refuses an hour that they skip', async () => {
    const { page, entry, drag, day, written, writes } = await open(TALKS);
    await drag(entry('Backup'), day('2026-03-08'));
    await page.getByText('From: The clocks skip this time').waitFor();
    await drag(entry('Talk'), day('2026-03-09'));
    assert.deepEqual(await written(), {
      ...TALKS[0],
      from: '2026-03-09T14:00:27Z',
      to: '2026-03-09T15:00:00Z',
    });
    assert.equal(writes.length, 1);
  });

  it('moves and stretches by hours in a week', async () => {
    const { page, entry, drag, written } = await open(TALKS, 'view="week"');
    await entry('Talk').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    const top = async (time) => (await page.locator(`[data-time="${time}"]`).last().boundingBox()).y;
    const hour = (await top('11:00:00')) - (await top('10:00:00'));
    await drag(page.locator('.event', { hasText: 'Talk' }).locator('.grip'), [0, hour]);
    assert.deepEqual(await written(), { ...TALKS[0], to: '2026-03-07T17:00:00Z' });
    await drag(entry('Talk'), [0, -hour]);
    assert.deepEqual(await written(2), {
      ...TALKS[0],
      from: '2026-03-07T14:00:27Z',
      to: '2026-03-07T16:00:00Z',
    });
  });

  it('moves by keyboard, right to left, and keeps the focus', async () => {
    const { page, entry, written } = await open(STAYS, '', { admin: 'locale="ar"', colorScheme: 'dark' });
    await entry('Fair').press('Shift+ArrowLeft');
    assert.deepEqual(await written(), { ...STAYS[0], from: '2026-03-11', to: '2026-03-12' });
    await page.locator('.entry a:focus').waitFor();
    await page.keyboard.press('Control+Shift+ArrowDown');
    assert.deepEqual(await written(2), { ...STAYS[0], from: '2026-03-11', to: '2026-03-19' });
    assert.deepEqual(await axeViolations(page), []);
  });

  it('puts a refused move back, with the reason', async () => {
    const { page, entry, drag, day } = await open(STAYS, '', { refuses: true });
    await entry('Fair').waitFor();
    const before = await entry('Fair').boundingBox();
    await drag(entry('Fair'), day('2026-03-17'));
    await page.getByText('The room is taken').waitFor();
    await page.waitForFunction(
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done(true))))',
    );
    assert.deepEqual(await entry('Fair').boundingBox(), before);
  });

  it('starts a record from selected days', async () => {
    const { page, entry, drag, day } = await open(STAYS);
    await entry('Fair').waitFor();
    await drag(day('2026-03-23'), day('2026-03-25'));
    await page.locator('input[name=to]').waitFor();
    const values = await page
      .locator('input[type=date]')
      .evaluateAll((all) => all.map((one: any) => one.value));
    assert.deepEqual(values, ['2026-03-23', '2026-03-25']);
  });

  it('stays within the list’s own filter on the same field, as an agenda on a phone', async () => {
    const { page, entry } = await open(STAYS, '', {
      list: `filter='{"from_gte": "2026-03-15"}'`,
      viewport: { width: 360, height: 700 },
    });
    await entry('Audit').waitFor();
    assert.equal(await page.locator('.line .entry').count(), 1);
    assert.deepEqual(await axeViolations(page), []);
  });

  it('starts a record from selected hours, in the form of the others', async () => {
    const { page, entry } = await open(TALKS, 'view="day"');
    await entry('Talk').waitFor();
    const slot = (time) => page.locator(`[data-time="${time}"]`).last().boundingBox();
    await page.mouse.move(700, (await slot('13:00:00')).y + 3);
    await page.mouse.down();
    await page.mouse.move(700, (await slot('14:00:00')).y + 3, { steps: 5 });
    await page.mouse.up();
    await page.waitForURL(/create/);
    assert.ok(
      decodeURIComponent(page.url()).endsWith('{"from":"2026-03-07T18:00:00Z","to":"2026-03-07T19:15:00Z"}'),
      page.url(),
    );
  });

  it('names what a provider lacks', async () => {
    const page = await openPage(
      await serve({
        '/': htmlPage(
          '<strato-admin embedded><strato-list resource="events"><strato-calendar start="from"></strato-calendar></strato-list></strato-admin>',
        ),
      }),
    );
    await page.evaluate(
      'document.querySelector("strato-admin").dataProvider = { getList: async () => ({ data: [], total: 0 }) }',
    );
    await page.getByText('declares no gte and lte in filterOperators').waitFor();
  });
});
