// The package as a user gets it: packed, or from a git URL, and installed somewhere else.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { run, withPackedKit } from '../../../scripts/hosts.mjs';
import { htmlPage, onExit, openPage, serve } from '../../support/site.js';

const scratch = mkdtempSync(join(tmpdir(), 'strato-user-'));
onExit(() => rmSync(scratch, { recursive: true }));

function project(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  run(`npm install --prefer-offline "${source}"`, folder);
  return folder;
}

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const tags = manifest.modules.map(({ declarations }) => declarations[0].tagName);

describe('the packed package', () => {
  let app;
  const write = (name, text) => writeFileSync(join(app, name), text);
  before(() => withPackedKit((file) => (app = project('packed', file))));

  it('imports every entry in Node', () => {
    const entries = [
      '',
      '/data',
      '/i18n',
      '/lit-localize',
      '/ra-core',
      '/vue',
      '/loader',
      ...['strato-admin', 'strato-loader', 'data', 'i18n'].map((name) => `/cdn/${name}.js`),
      ...['en', 'fr', 'de', 'es', 'ar'].map((code) => `/locales/${code}.js`),
      ...tags.map((tag) => `/elements/${tag.replace('strato-', '')}.js`),
    ];
    write(
      'entries.js',
      `${entries.map((entry) => `import 'strato-admin${entry}';`).join('')} import { VERSION } from 'strato-admin'; console.log(VERSION);`,
    );
    assert.equal(
      run('node entries.js', app).trim(),
      JSON.parse(readFileSync('package.json', 'utf8')).version,
    );
  });

  it('has types for elements, events and providers, with no any', () => {
    write(
      'types.ts',
      `import { localProvider, type StratoList } from 'strato-admin';
      const admin = document.querySelector('strato-admin')!;
      admin.dataProvider = localProvider({ books: [{ id: 1 }] });
      const list: StratoList = document.createElement('strato-list');
      list.addEventListener('strato-selection-change', ({ detail }) => detail.ids.length);
      // @ts-expect-error -- a page size is a number
      list.perPage = 'many';
      // @ts-expect-error -- this event has no such detail
      admin.addEventListener('strato-saved', ({ detail }) => detail.nope);`,
    );
    run(
      `node "${resolve('node_modules/typescript/bin/tsc')}" --strict --noEmit --module nodenext --target es2022 types.ts`,
      app,
    );
    const declarations = run(
      'find dist -name "*.d.ts" -exec cat {} +',
      join(app, 'node_modules/strato-admin'),
    );
    assert.deepEqual(declarations.replace(/\/\*[^]*?\*\//g, '').match(/.*\bany\b(?!').*/g), null);
  });

  it('installs its commands', () => {
    write('page.html', '<strato-field label="Price"></strato-field>');
    run('npx strato-extract page.html locales fr && npx strato-compile', app);
    assert.deepEqual(JSON.parse(readFileSync(join(app, 'locales/fr/messages.compiled.json'), 'utf8')), {
      '1pdyg96': 'Price',
    });
  });

  it('gives editors every element', () => {
    const data = JSON.parse(
      readFileSync(join(app, 'node_modules/strato-admin/dist/html-custom-data.json'), 'utf8'),
    );
    assert.deepEqual(
      data.tags.map(({ name }) => name),
      tags,
    );
    const routing = data.tags
      .find(({ name }) => name === 'strato-admin')
      .attributes.find(({ name }) => name === 'routing');
    assert.deepEqual(routing.values, [{ name: 'hash' }, { name: 'history' }, { name: 'memory' }]);
  });

  for (const order of [
    ['list', 'field', 'admin'],
    ['admin', 'field', 'list'],
  ]) {
    it(`works from single entries, imported as ${order.join(', ')}`, async () => {
      write(
        'main.js',
        order
          .map(
            (name) =>
              `await import('strato-admin/elements/${name}.js'); await new Promise((resolve) => setTimeout(resolve, 50));`,
          )
          .join(''),
      );
      const [{ text }] = buildSync({
        entryPoints: [join(app, 'main.js')],
        bundle: true,
        minify: true,
        format: 'esm',
        write: false,
      }).outputFiles;
      const admin = (name) =>
        `<strato-admin embedded src="/${name}.json"><strato-list resource="books"><strato-field source="title"></strato-field></strato-list></strato-admin>`;
      const page = await openPage(
        await serve({
          '/': htmlPage(admin('a') + admin('b'), '<script type="module" src="/main.js"></script>'),
          '/main.js': (_request, response) =>
            response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(text),
          '/a.json': { books: [{ id: 1, title: 'Emma' }] },
          '/b.json': { books: [{ id: 1, title: 'Typee' }] },
        }),
      );
      await page.locator('strato-admin').first().getByText('Emma').waitFor();
      await page.locator('strato-admin').last().getByText('Typee').waitFor();
      assert.deepEqual(page.problems, []);
    });
  }

  it('satisfies publint and arethetypeswrong', () => {
    withPackedKit((file) => {
      assert.match(run(`npx publint run "${file}" --strict`), /All good/);
      run(`npx attw "${file}" --profile esm-only --include-entrypoints ./elements/list.js ./locales/fr.js`);
    });
  });
});

it(
  'builds itself when installed from a git URL',
  { skip: !existsSync('.git') && 'this is not a git checkout' },
  () => {
    const app = project('git', `git+file://${resolve('.')}`);
    assert.equal(
      run(
        `node -e "import('strato-admin').then(({ StratoAdmin }) => console.log(typeof StratoAdmin))"`,
        app,
      ).trim(),
      'function',
    );
    assert.ok(existsSync(join(app, 'node_modules/strato-admin/dist/cdn/strato-admin.global.js')));
  },
);
