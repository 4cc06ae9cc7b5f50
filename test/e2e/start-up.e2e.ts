import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { htmlPage, openPage, SCRIPT, serve } from '../support/site.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A provider written in the page, as a script that runs before the kit would. */
const PROVIDER = `<script>
  window.providerOf = (title) => ({
    getList: async () => ({ data: [{ id: 1, title, year: 1815, city: 'Bath', pages: 474 }], total: 1 }),
  });
</script>`;
const LIST = '<strato-list resource="books"><strato-field source="title"></strato-field></strato-list>';
const EMBEDDED = `<strato-admin embedded>${LIST}</strato-admin>`;
const provide = (title) =>
  `<script>document.querySelector('strato-admin').dataProvider = providerOf('${title}')</script>`;

async function open(body, head = SCRIPT, routes = {}) {
  return openPage(await serve({ '/': htmlPage(PROVIDER + body, head), ...routes }));
}

const cell = (page, name) => page.getByText(name, { exact: true }).waitFor();
const columns = async (page) =>
  (await page.getByRole('columnheader').allInnerTexts()).map((name) => name.trim()).filter(Boolean);

describe('start-up order', () => {
  it('takes properties that are set before the script loads, and again after', async () => {
    const page = await open(
      `${EMBEDDED}${provide('Emma')}<strato-input source="a" label="A"></strato-input><script>document.querySelector('strato-input').value = 'early'</script>`,
    );
    await cell(page, 'Emma');
    assert.equal(await page.locator('input[name=a]').inputValue(), 'early');
    await page.evaluate(
      `document.querySelector('strato-admin').dataProvider = providerOf('Persuasion'); document.querySelector('body > strato-input').value = 'late'`,
    );
    await cell(page, 'Persuasion');
    assert.equal(await page.locator('input[name=a]').inputValue(), 'late');
    assert.deepEqual(page.problems, []);
  });

  it('shows loading until a late provider comes', async () => {
    const page = await open(EMBEDDED);
    await page.waitForTimeout(1000);
    await page.locator('[aria-busy=true]').waitFor();
    await page.evaluate(`document.querySelector('strato-admin').dataProvider = providerOf('Emma')`);
    await cell(page, 'Emma');
  });

  it('takes columns that are streamed in slowly, and one appended later', async () => {
    const stream = async (_request, response) => {
      response.writeHead(200, { 'Content-Type': 'text/html' });
      response.write(
        htmlPage(
          `${PROVIDER}<strato-admin embedded>${provide('Emma')}<strato-list resource="books">`,
          SCRIPT.replace('src=', 'async src='),
        ),
      );
      for (const source of ['title', 'year', 'city']) {
        await new Promise((resolve) => setTimeout(resolve, 300));
        response.write(`<strato-field source="${source}"></strato-field>`);
      }
      response.end('</strato-list></strato-admin>');
    };
    const page = await openPage(await serve({ '/': stream }));
    await page.evaluate(
      `document.querySelector('strato-list').insertAdjacentHTML('beforeend', '<strato-field source="pages"></strato-field>')`,
    );
    await cell(page, '474');
    assert.deepEqual(await columns(page), ['Title', 'Year', 'City', 'Pages']);
  });

  it('binds each list to its nearest admin, and follows a list that is moved', async () => {
    const page =
      await open(`<strato-admin embedded id="outer">${LIST}<strato-admin embedded id="inner">${LIST}</strato-admin></strato-admin>
      <script>outer.dataProvider = providerOf('Outer'); inner.dataProvider = providerOf('Inner')</script>`);
    await Promise.all([cell(page, 'Outer'), cell(page.locator('#inner'), 'Inner')]);
    await page.evaluate(`inner.append(outer.querySelector('strato-list'))`);
    await page.getByText('Outer').waitFor({ state: 'detached' });
    await page.getByText('Inner').nth(1).waitFor();
  });

  it('loads twice in silence, and warns once beside another version', async () => {
    const other = (request, response) => {
      const code = readFileSync(request.url.replace('/other/', 'dist/cdn/'), 'utf8');
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(code.replaceAll(version, '99.0.0'));
    };
    const twice = await open(EMBEDDED + provide('Emma'), SCRIPT + SCRIPT.replace('.js"', '.js?again"'));
    await cell(twice, 'Emma');
    assert.deepEqual(twice.problems, []);

    const mixed = await open(
      EMBEDDED + provide('Emma'),
      ['/dist/cdn', '/other']
        .map((folder) => `<script type="module" src="${folder}/strato-admin.js"></script>`)
        .join(''),
      { '/other/*': other },
    );
    await cell(mixed, 'Emma');
    assert.equal(mixed.problems.length, 1);
    assert.ok(mixed.problems[0].includes(`99.0.0 was loaded after version ${version}`), mixed.problems[0]);
  });
});

describe('mistakes in the markup', () => {
  it('keeps self-closed fields, and says how to mend them', async () => {
    const page = await open(
      `<strato-admin embedded><strato-list resource="books"><strato-field source="title" /><strato-field source="year" /><strato-field source="city" /></strato-list></strato-admin>${provide('Emma')}`,
    );
    await cell(page, 'Bath');
    assert.deepEqual(await columns(page), ['Title', 'Year', 'City']);
    assert.equal(page.problems.length, 1);
    assert.match(page.problems[0], /^<strato-field>: source="title".*<\/strato-field>/);
  });

  it('reads a boolean attribute as HTML does, and warns of text that looks false', async () => {
    const page = await open(`<strato-input source="a" label="A" readonly="False"></strato-input>
      <strato-admin embedded=""><strato-resource name="a" no-edit="0" no-show="false" no-create=""></strato-resource></strato-admin>${provide('Emma')}`);
    assert.equal(await page.locator('input[name=a]').isEditable(), false);
    const flags = await page.evaluate(
      `['noEdit', 'noShow', 'noCreate'].map((name) => document.querySelector('strato-resource')[name])`,
    );
    assert.deepEqual(flags, [true, true, true]);
    assert.deepEqual(page.problems.map((text) => /: (\S+) turns the option on/.exec(text)?.[1]).sort(), [
      'no-edit="0"',
      'no-show="false"',
      'readonly="False"',
    ]);
  });

  it('names an attribute that is not JSON, and a list with no resource', async () => {
    const page = await open(
      `<strato-admin embedded><strato-list resource="books" filter="{a: 1}"></strato-list><strato-list></strato-list></strato-admin>${provide('Emma')}`,
    );
    await cell(page, 'Emma');
    assert.equal(page.problems.length, 2);
    assert.match(
      page.problems.join('\n'),
      /<strato-list>: filter must be JSON[^]*<strato-list>: has no resource/,
    );
  });

  it('names the cause on the page when the data file is not JSON', async () => {
    const page = await open('<strato-admin src="/data.json"></strato-admin>', SCRIPT, {
      '/data.json': 'id,title\n1,Emma',
    });
    assert.match(await page.getByRole('alert').innerText(), /The data could not be opened[^]*data\.json/);
  });
});
