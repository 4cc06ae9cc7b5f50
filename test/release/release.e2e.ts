// What a release promised, and what it stored, against the package as it is built now.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { onExit, openPage, serve } from '../support/site.js';
import { publicNames } from './public-names.js';
import { RECORDED_AT, STORED_PAGE } from './stored-page.js';

const releases = readdirSync('test/release').filter((name) => /^[0-9a-f]{7}$/.test(name));
assert.ok(releases.length > 0);

for (const release of releases) {
  const recorded = (file) => JSON.parse(readFileSync(join('test/release', release, file), 'utf8'));

  async function reopen(route) {
    const origin = await serve({ '/': STORED_PAGE });
    const page = await openPage(undefined, {
      storageState: { cookies: [], origins: [{ origin, ...recorded('storage.json') }] },
    });
    await page.clock.install({ time: +RECORDED_AT + 3_600_000 });
    await page.goto(`${origin}/#${route}`);
    return page;
  }
  const stored = (page, id) =>
    page.evaluate(
      `document.querySelector('strato-admin').currentProvider.getOne('books', { id: ${id} }).then(({ data }) => data)`,
    );

  describe(`release ${release}`, () => {
    it('still has every public name', async () => {
      const now = await publicNames('.');
      const gone = Object.entries<string[]>(recorded('names.json')).flatMap(([owner, names]) =>
        names.filter((name) => !now[owner]?.includes(name)).map((name) => `${owner}: ${name}`),
      );
      assert.deepEqual(gone, []);
    });

    it('opens its preferences and its local data', async () => {
      const page = await reopen('/books');
      await page.getByText('Mardi').waitFor();
      // By price, as the list was left.
      assert.deepEqual(await page.locator('.row-link').allInnerTexts(), [
        'Mardi',
        'Emma, revised',
        'Typee',
        'Persuasion',
      ]);
      assert.deepEqual(await stored(page, 5), { id: 5, title: 'Mardi', price: 3.5, tags: [] });
      assert.deepEqual(
        await page.evaluate(
          `['theme', 'report.range'].map((path) => document.querySelector('strato-admin').preferences.get(path))`,
        ),
        ['dark', { from: 2020 }],
      );
      assert.deepEqual(page.problems, []);
    });

    it('sends again the write in its journal', async () => {
      const page = await reopen('/books');
      await page.getByText('The shelf is locked.').waitFor();
      await page.getByRole('button', { name: 'Send again' }).click();
      await page.getByText('Typee, refused').waitFor();
      assert.deepEqual(await stored(page, 2), { id: 2, title: 'Typee, refused', price: 6, tags: ['old'] });
    });

    it('restores its draft, with the text that was no number', async () => {
      const page = await reopen('/books/3');
      await page.getByRole('button', { name: 'Restore' }).click();
      assert.equal(await page.locator('input[name=title]').inputValue(), 'Persuasion, unfinished');
      assert.equal(await page.locator('input[name=price]').inputValue(), 'seven');
    });

    for (const format of ['po', 'json']) {
      it(`compiles its ${format} catalogue`, () => {
        const folder = mkdtempSync(join(tmpdir(), 'strato-release-'));
        onExit(() => rmSync(folder, { recursive: true }));
        const [source, out] = [`test/release/${release}/messages.${format}`, join(folder, 'out.json')];
        execFileSync(process.execPath, ['dist/cli/strato-compile.js', source, '-o', out]);
        assert.deepEqual(JSON.parse(readFileSync(out, 'utf8')), { '1pdyg96': 'Prix', sclfya: 'Ouvrir' });
      });
    }
  });
}
