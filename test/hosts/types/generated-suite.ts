// What `strato-admin types` writes must fit the records that the admin's providers really give.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { localProvider, openApiProvider } from '../../../src/data/index.js';
import {
  crud,
  documentOf,
  gives,
  ID,
  listOf,
  object,
  ref,
  takes,
  TEXT,
} from '../../data/openapi/documents.js';
import { onExit, serve } from '../../support/site.js';
import { errorsIn, FOLDER } from './compile.js';

const { CHINOOK_JSON, OPENAPI_DOCUMENTS } = process.env;

async function declare(input) {
  const command = resolve(FOLDER, 'node_modules/strato-admin/dist/cli/strato-admin.js');
  return (await promisify(execFile)(process.execPath, [command, 'types', input])).stdout;
}

/** The declaration compiles, names just these resources, and fits their rows. Each of `wrong` is refused. */
function check(declaration, tables, wrong = []) {
  const rows = Object.entries(tables).map(
    ([name, list]) => `[${JSON.stringify(name)}]: ${JSON.stringify(list)},`,
  );
  const use = `import type { RecordOf, ResourceName } from 'strato-admin';
    const tables: { [Name in ResourceName]: RecordOf<Name>[] } = { ${rows.join('\n').replaceAll('"__proto__":', '["__proto__"]:')} };
    ${wrong.map((line) => `// @ts-expect-error\n${line};`).join('\n')}`;
  assert.deepEqual(errorsIn({ 'strato.d.ts': declaration, 'use.ts': use }), []);
}

const ODD_DATA = String.raw`{
  "results": [{ "id": 1, "first name": "a", "a.b": 1, "class": null, "new": true, "*/": "", "": 0, "q\"\\\n\u2028": 1, "__proto__": 1, "2024": 1 }],
  "result": [{ "id": "a", "mixed": 1, "tags": [] }, { "id": 2, "mixed": "1", "tags": ["x", null], "extra": { "deep": [{ "n": 1 }, {}] } }, { "mixed": null, "tags": [[1]] }],
  "strato-resources": [{ "_id": "x", "wide": 9007199254740993, "by": { "2024": 1 }, "none": {} }, { "_id": "y", "wide": 1, "by": { "2025": 2 }, "none": {} }],
  "places": [{ "id": 1, "town": "Oslo" }],
  "strings": [], "曲": [{ "id": 1, "名": "a" }], "1 st": [{ "id": 1 }], "it's \"*/": [{ "id": 1 }], "2024": [{ "id": 1 }], "constructor": [{ "id": 1 }],
  "settings": { "no": "table" }
}`;

const ODD_DOCUMENT = documentOf(
  {
    ...crud('/themes', ref('Theme')),
    '/pets': {
      get: gives(listOf(object({ id: ID, name: TEXT }, ['name']))),
      post: takes(object({ password: TEXT, theme: ref('Theme') })),
    },
    '/pets/{id}': { get: gives(ref('Pet')) },
    '/posts': { get: gives(listOf(object({ id: ID, slug: TEXT }, ['slug']))) },
    '/posts/{slug}': { get: gives(object({ id: ID, slug: TEXT }, ['slug'])) },
    '/posts/{slug}/notes': {
      get: gives(listOf(object({ id: ID, text: TEXT }))),
      post: takes(object({ text: TEXT })),
    },
  },
  {
    Theme: object({
      id: ID,
      'a-b': { enum: ['it\'s "x"', 1, null], description: 'Ends */ early\n// @ts-nocheck' },
      tree: ref('tree.Node'),
      nest: ref('Nest'),
    }),
    'tree.Node': object({
      children: listOf(ref('tree.Node')),
      lost: ref('Missing'),
      more: { allOf: [ref('tree.Node'), object({ size: ID })] },
    }),
    Nest: listOf(ref('Nest')),
    Pet: {
      ...object(
        {
          id: ID,
          name: TEXT,
          theme: ref('Theme'),
          born: { type: ['string', 'null'] },
          scores: { type: 'object', additionalProperties: ID },
        },
        ['name', 'born'],
      ),
      oneOf: [object({ barks: { type: 'boolean' } }), object({ lives: ID })],
    },
  },
);

export function generatedSuite() {
  it('declares a data file with odd names and mixed values', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'strato-types-'));
    onExit(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'odd.json'), ODD_DATA);
    const origin = await serve({ '/odd.json': (_request, response) => response.end(ODD_DATA) });
    const declaration = await declare(join(folder, 'odd.json'));
    assert.equal(await declare(`${origin}/odd.json`), declaration);
    check(declaration, await localProvider(`${origin}/odd.json`).getSeed(), [
      `tables.result[0].mixed = true`,
      `tables.results[0].data`,
      `tables.result[0].extra.deep`,
      `tables['strato-resources'][0].wide.toFixed()`,
      `tables.settings`,
    ]);
  });

  it("declares an OpenAPI document's records as its provider gives them", async () => {
    const theme = { id: 3, 'a-b': null, tree: { children: [{ more: { size: 1 } }] }, nest: [[]] };
    const origin = await serve({
      '/openapi.json': ODD_DOCUMENT,
      '/themes': [theme],
      '/pets': [{ id: 1, name: 'Rex' }],
      '/pets/1': { id: 1, name: 'Rex', theme, born: null, barks: true, scores: { a: 1 } },
      '/posts': [{ id: 8, slug: 'hello' }],
      '/posts/hello/notes': [{ id: 5, text: 'Hi' }],
    });
    const provider = openApiProvider(`${origin}/openapi.json`);
    const list = async (name, filter?) => (await provider.getList(name, { filter })).data;
    const tables = {
      themes: await list('themes'),
      pets: [...(await list('pets')), (await provider.getOne('pets', { id: 1 })).data],
      posts: await list('posts'),
      notes: await list('notes', { post_id: 'hello' }),
    };
    assert.deepEqual(
      [tables.pets[1].theme, tables.posts[0].id, tables.notes[0].id],
      [3, 'hello', '["hello",5]'],
    );
    check(await declare(`${origin}/openapi.json`), tables, [
      `tables.themes[0]['a-b'] = 'x'`,
      `tables.themes[0].tree?.children?.[0].children?.[0].nope`,
      `tables.pets[0].theme = { id: 3 }`,
      `tables.pets[0].password = 1`,
      `tables.pets[0].lives = ''`,
      `tables.posts[0].id = 8`,
    ]);
  });

  it('declares the Chinook data set', { skip: !CHINOOK_JSON && 'CHINOOK_JSON is not set' }, async () => {
    const tables = await localProvider(JSON.parse(readFileSync(CHINOOK_JSON, 'utf8'))).getSeed();
    const some = Object.entries(tables).map(([name, rows]) => [
      name,
      rows.filter((_, index) => index % 20 === 0),
    ]);
    check(await declare(CHINOOK_JSON), Object.fromEntries(some), [`tables.tracks[0].unit_price = ''`]);
  });

  it(
    'declares published documents',
    { skip: !OPENAPI_DOCUMENTS && 'OPENAPI_DOCUMENTS is not set' },
    async ({ mock }) => {
      mock.method(console, 'warn', () => {});
      for (const name of readdirSync(OPENAPI_DOCUMENTS).filter((one) => /\.(json|yaml)$/.test(one))) {
        const file = join(OPENAPI_DOCUMENTS, name);
        const origin = await serve({ '/document': (_request, response) => response.end(readFileSync(file)) });
        const resources = await openApiProvider(`${origin}/document`, { api: origin }).getResources();
        const sources = resources.flatMap(({ name, fields }) =>
          fields
            .filter(({ source }) => source)
            .map(
              ({ source }) =>
                `(${JSON.stringify(source)}) satisfies import('strato-admin').PathOf<'${name}'>;`,
            ),
        );
        const declaration = await declare(file);
        check(declaration, Object.fromEntries(resources.map(({ name }) => [name, []])));
        assert.deepEqual(errorsIn({ 'strato.d.ts': declaration, 'sources.ts': sources.join('\n') }), []);
      }
    },
  );
}
