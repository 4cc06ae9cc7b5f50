import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { demoSite } from '../../demo/server.mjs';
import { axeViolations, htmlPage, listen, openPage, serve } from '../support/site.js';

/** An admin over these tables, whose writes are listed in `window.writes`. */
async function openAdmin(markup: string, tables: object, path: string, options = {}, headers = {}) {
  const script = `
    import { localProvider } from '/dist/cdn/strato-admin.js';
    const base = localProvider(await (await fetch('/data.json')).json());
    const recorded = (method) => (resource, params) => (writes.push({ method, resource, ...params }), base[method](resource, params));
    const reads = ['getList', 'getOne', 'getMany', 'getManyReference'].map((name) => [name, (...args) => base[name](...args)]);
    window.writes = [];
    document.querySelector('strato-admin').dataProvider = {
      ...Object.fromEntries(reads), create: recorded('create'), update: recorded('update'), delete: recorded('delete'),
    };`;
  const send = (type, body) => (_, response) =>
    response.writeHead(200, { 'Content-Type': type, ...headers }).end(body);
  const page = htmlPage(markup, '<script type="module" src="/start.js"></script>').replace(
    'data:,',
    '/data.json',
  );
  const origin = await serve({
    '/': send('text/html; charset=utf-8', page),
    '/start.js': send('text/javascript', script),
    '/data.json': tables,
  });
  return openPage(`${origin}/#${path}`, options);
}

async function save(page, count: number) {
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.waitForFunction(`writes.length >= ${count}`);
  return page.evaluate('writes');
}

const EVENTS = `<strato-admin mutation-mode="pessimistic"><strato-resource name="events">
  <strato-field source="name"></strato-field>
  <strato-field source="day" type="date"></strato-field>
  <strato-field source="at" type="datetime"></strato-field>
  <strato-edit redirect="none"></strato-edit>
</strato-resource></strato-admin>`;
const events = [{ id: 1, name: 'a', day: '2024-03-01', at: '2024-05-01T03:00:27.123456Z' }];

for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
  it(`keeps a day the same day in ${timezoneId}`, async () => {
    const page = await openAdmin(EVENTS, { events }, '/events', { timezoneId });
    await page.getByText('Mar 1, 2024').waitFor();
    await page.evaluate('location.hash = "#/events/1/show"');
    await page.locator('strato-show').getByText('Mar 1, 2024').waitFor();
    await page.evaluate('location.hash = "#/events/1"');
    const day = page.getByLabel('Day', { exact: true });
    assert.equal(await day.inputValue(), '2024-03-01');
    await page.getByLabel('Name', { exact: true }).fill('b');
    assert.equal((await save(page, 1))[0].data.day, '2024-03-01');
    await day.fill('2024-03-02');
    assert.equal((await save(page, 2))[1].data.day, '2024-03-02');
  });
}

it('sends an untouched instant back as it came, and an edited one with an offset', async () => {
  const page = await openAdmin(EVENTS, { events }, '/events/1', { timezoneId: 'Australia/Brisbane' });
  const at = page.getByLabel('At', { exact: true });
  assert.equal(await at.inputValue(), '2024-05-01T13:00');
  await page.getByLabel('Name', { exact: true }).fill('b');
  assert.equal((await save(page, 1))[0].data.at, events[0].at);
  await at.fill('2024-05-01T14:00');
  assert.equal((await save(page, 2))[1].data.at, '2024-05-01T04:00:27.123456Z');
});

it('has every type accessible, invalid or open, under a strict policy with Trusted Types', async () => {
  const types =
    `text textarea password email url tel number currency percent slider date time datetime boolean nullable-boolean
    select radio autocomplete checkbox-group tags badge status json file image rich-text`.split(/\s+/);
  const inputs = types.map(
    (type) =>
      `<strato-input source="${type}" type="${type}" choices='["a", "b"]' required description="Help"></strato-input>`,
  );
  const page = await openAdmin(
    `<strato-admin><strato-resource name="things"><strato-edit><strato-form always-enable>
      ${inputs.join('')}
      <strato-array-input source="rows" required><strato-input source="a" required></strato-input></strato-array-input>
      <strato-input source="body" type="rich-text"></strato-input><strato-field source="body" type="rich-text" label="Saved"></strato-field>
    </strato-form></strato-edit></strato-resource></strato-admin>`,
    { things: [{ id: 1, rows: [{}], body: '<p><b>Bold</b> <a href="https://example.com">link</a></p>' }] },
    '/things/1',
    {},
    { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" },
  );
  await page.getByRole('textbox', { name: 'Body' }).getByText('Bold').click();
  await page.keyboard.type('er');
  await page.getByRole('button', { name: 'Bulleted list' }).last().click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.locator('[name=text]:focus').waitFor();
  assert.deepEqual(page.problems, []);
  assert.deepEqual(await axeViolations(page), []);

  await page.getByRole('combobox', { name: 'Autocomplete' }).press('ArrowDown');
  await page.getByRole('listbox').waitFor();
  assert.deepEqual(await axeViolations(page), []);
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const box = nodes.find((node) => node.role?.value === 'combobox' && node.name?.value === 'Autocomplete');
  const property = (name) => box.properties.find((one) => one.name === name).value;
  const active = nodes.find(
    (node) => node.backendDOMNodeId === property('activedescendant').relatedNodes[0].backendDOMNodeId,
  );
  assert.deepEqual(
    [box.description.value, property('invalid').value, active.name.value],
    ['Required Help', 'true', 'a'],
  );
});

it('takes a value that was set before the script loaded, and one set after', async () => {
  const page = await openPage(
    await serve({
      '/': htmlPage(
        `<strato-input source="n" type="number"></strato-input><script>document.querySelector('strato-input').value = 4</script>`,
      ),
    }),
  );
  assert.equal(await page.getByLabel('N').inputValue(), '4');
  await page.locator('strato-input').evaluate((input) => ((input.value = 5), input.updateComplete));
  assert.equal(await page.getByLabel('N').inputValue(), '5');
});

it('loads the types beyond the basic ones when a table has one', async () => {
  const markup =
    '<strato-admin><strato-resource name="rates"><strato-field source="rate" type="percent"></strato-field></strato-resource></strato-admin>';
  const page = await openPage();
  // With long timers off, the prefetch that follows start-up cannot be what loads them.
  await page.addInitScript(
    '{ const real = setTimeout; window.setTimeout = (run, delay) => (delay >= 3000 ? 0 : real(run, delay)); }',
  );
  await page.goto(
    await serve({
      '/': htmlPage(markup.replace('>', ' src="/data.json">')),
      '/data.json': { rates: [{ id: 1, rate: 0.07 }] },
    }),
  );
  await page.getByText('7%', { exact: true }).waitFor();
});

it('has accessible layouts in the demo, which fit 360 px', async () => {
  const page = await openPage(undefined, { viewport: { width: 360, height: 740 } });
  const origin = await listen(demoSite());
  for (const [path, label] of [
    ['/films/40', 'Title'],
    ['/films/40?tab=figures', 'Budget'],
    ['/films/create', 'Title'],
    ['/screenings/create', 'Name'],
  ]) {
    await page.goto(`${origin}/#${path}`);
    await page.getByRole('textbox', { name: label, exact: true }).waitFor();
    assert.deepEqual(await axeViolations(page), [], path);
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360, path);
  }
});

const file = process.env.CHINOOK_JSON;
const skip = !file && 'CHINOOK_JSON is not set';
const SHOP = (mode) => `<strato-admin mutation-mode="${mode}" undo-delay="60000">
  <strato-resource name="playlists"><strato-edit>
    <strato-reference-many-to-many-input reference="tracks" through="playlist_tracks"></strato-reference-many-to-many-input>
  </strato-edit></strato-resource>
  <strato-resource name="invoices"><strato-edit>
    <strato-input source="billing_city"></strato-input>
    <strato-reference-many-input reference="invoice_lines"></strato-reference-many-input>
  </strato-edit></strato-resource>
  <strato-resource name="invoice_lines"></strato-resource>
  <strato-resource name="tracks"></strato-resource>
</strato-admin>`;

it(
  'writes exactly two join rows for one track added to a playlist of 3,290 and one removed',
  { skip },
  async () => {
    const data = JSON.parse(readFileSync(file, 'utf8'));
    const joins = data.playlist_tracks.filter((row) => row.playlist_id === 1);
    const added = data.tracks.find((track) => !joins.some((row) => row.track_id === track.id));
    const page = await openAdmin(SHOP('pessimistic'), data, '/playlists/1');
    await page.getByRole('button', { name: '3,240 more' }).waitFor();
    const box = page.getByRole('combobox', { name: 'Tracks' });
    await box.press('Backspace');
    await box.fill(added.name);
    await page.getByRole('option', { name: added.name, exact: true }).click();
    await save(page, 3);
    await page.getByText(' updated').waitFor();
    const writes: any[] = await page.evaluate(
      'writes.filter((write) => write.resource === "playlist_tracks")',
    );
    assert.deepEqual(
      writes.map(({ method, id, data }) => [method, id ?? data]),
      [
        ['delete', joins.at(-1).id],
        ['create', { track_id: added.id, playlist_id: 1 }],
      ],
    );
  },
);

it('edits an invoice with its lines, and sends nothing after Undo', { skip }, async () => {
  const page = await openAdmin(SHOP('undoable'), JSON.parse(readFileSync(file, 'utf8')), '/invoices/1');
  const edit = async () => {
    await page.getByRole('group', { name: 'Row 2' }).getByLabel('Quantity').fill('3');
    await page.getByRole('group', { name: 'Row 1' }).getByRole('button', { name: 'Remove' }).click();
    await page.getByLabel('Billing city').fill('Ulm');
    await page.getByRole('button', { name: 'Save', exact: true }).click();
  };
  await edit();
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.evaluate('location.hash = "#/invoices/1"');
  assert.equal(await page.getByLabel('Billing city').inputValue(), 'Stuttgart');
  assert.deepEqual(await page.evaluate('writes'), []);
  await edit();
  await page.locator('strato-notifications').getByRole('button', { name: 'Close' }).last().click();
  await page.waitForFunction('writes.length === 3');
  assert.deepEqual(
    await page.evaluate('writes.map((write) => `${write.method} ${write.resource} ${write.id}`)'),
    ['update invoices 1', 'delete invoice_lines 1', 'update invoice_lines 2'],
  );
  assert.deepEqual(page.problems, []);
});
