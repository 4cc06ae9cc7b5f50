// Records a release, from the root of its built checkout: its public names, and what it stores.
//   npx tsx --test <this file>
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { openPage, serve } from '../support/site.js';
import { publicNames } from './public-names.js';
import { RECORDED_AT, STORED_PAGE } from './stored-page.js';

const folder = join(
  import.meta.dirname,
  execSync('git rev-parse --short=7 HEAD', { encoding: 'utf8' }).trim(),
);
mkdirSync(folder, { recursive: true });

it('records the names', async () => {
  const lines = Object.entries(await publicNames('.')).map((entry) =>
    entry.map((one) => JSON.stringify(one)).join(': '),
  );
  writeFileSync(join(folder, 'names.json'), `{\n${lines.join(',\n')}\n}\n`);
});

it('records preferences, local data, a refused write and a draft', async () => {
  const page = await openPage();
  await page.clock.install({ time: RECORDED_AT });
  await page.goto(`${await serve({ '/': STORED_PAGE })}/#/books`);
  await page.getByText('Emma').waitFor();
  await page.evaluate(`(async (admin) => {
    admin.preferences.set('theme', 'dark');
    admin.preferences.set('report.range', { from: 2020 });
    await admin.mutate('update', 'books', { id: 1, data: { title: 'Emma, revised' } });
    await admin.mutate('delete', 'books', { id: 4 });
    await admin.mutate('create', 'books', { data: { title: 'Mardi', price: 3.5, tags: [] } });
    window.isRefusing = true;
  })(document.querySelector('strato-admin'))`);
  await page.getByRole('button', { name: 'Price' }).click();
  await page.getByText('Typee').click();
  await page.locator('input[name=title]').fill('Typee, refused');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByText('The shelf is locked.').waitFor();
  await page.getByText('Persuasion').click();
  await page.locator('input[name=title]').fill('Persuasion, unfinished');
  await page.locator('input[name=price]').fill('seven');
  await page.waitForTimeout(1000);
  const { origins } = await page.context().storageState({ indexedDB: true });
  const { origin: _origin, ...storage } = origins[0];
  writeFileSync(join(folder, 'storage.json'), `${JSON.stringify(storage, null, 1)}\n`);
});

it('records a catalogue in each format', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'strato-record-'));
  writeFileSync(
    join(cwd, 'page.html'),
    '<strato-field label="Price"></strato-field><strato-message context="menu">Open</strato-message>',
  );
  for (const format of ['po', 'json']) {
    execFileSync(
      process.execPath,
      [resolve('dist/cli/strato-extract.js'), 'page.html', format, 'fr', '-f', format],
      { cwd },
    );
    const file = join(cwd, format, 'fr', `messages.${format}`);
    const words = ['Prix', 'Ouvrir'];
    const blank = format === 'po' ? /(?<=msgid ".+"\nmsgstr ")(?=")/g : /(?<="translation": ")(?=")/g;
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(blank, () => words.shift()),
    );
    cpSync(file, join(folder, `messages.${format}`));
  }
});
