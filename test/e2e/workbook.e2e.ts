import assert from 'node:assert/strict';
import { buffer } from 'node:stream/consumers';
import { it } from 'node:test';
import { htmlPage, openPage, serve } from '../support/site.js';

const PAGE = htmlPage(`<strato-admin src="/data.json"><strato-resource name="parts"><strato-list>
  <strato-export-button slot="actions" filename="parts.xlsx"></strato-export-button>
  <strato-import-button slot="actions"></strato-import-button>
</strato-list></strato-resource></strato-admin>`);

// Large enough that a zip library would hand it to a worker.
const parts = Array.from({ length: 3000 }, (_, id) => ({
  id,
  name: `Part ${id}`,
  code: `00${id}`,
  made: '2024-03-01',
}));

it('exports and imports a workbook under a strict policy, and fetches its code only then', async () => {
  const headers = {
    'Content-Type': 'text/html',
    'Content-Security-Policy': "default-src 'self'; img-src data:; require-trusted-types-for 'script'",
  };
  const page = await openPage();
  const fetched = [];
  page.on('request', (request) => fetched.push(...(/xlsx-\w+/.exec(request.url()) ?? [])));
  await page.goto(
    await serve({
      '/': (_, response) => response.writeHead(200, headers).end(PAGE),
      '/data.json': { parts },
    }),
  );
  await page.getByText('Part 1', { exact: true }).waitFor();
  assert.deepEqual(fetched, []);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export' }).click(),
  ]);
  const file = {
    name: download.suggestedFilename(),
    mimeType: '',
    buffer: await buffer(await download.createReadStream()),
  };
  await page.getByRole('button', { name: 'Import' }).click();
  await page.getByLabel('Choose a file').setInputFiles(file);
  await page.getByText('0 to create, 0 to update, 3,000 unchanged, 0 rejected').waitFor();
  assert.deepEqual([fetched, page.problems], [['xlsx-write', 'xlsx-read'], []]);
});
