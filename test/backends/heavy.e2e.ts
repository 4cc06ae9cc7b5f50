// Directus and Strapi take minutes to install, so they run only with HEAVY_BACKENDS=1.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { it } from 'node:test';
import { directusProvider, strapiProvider } from '../../src/data/index.js';
import { backendContract } from './contract.js';
import { startPostgres } from './servers/postgres.js';
import { AUTHORS, BOOKS, json, scratchFolder, startServer } from './servers/support.js';

const USER = ['editor@example.com', 'a password for tests'];

async function startDirectus() {
  const database = await startPostgres();
  const cwd = scratchFolder();
  const modules = resolve('test/backends/directus/node_modules');
  // The package's own entry asks the registry for updates before it starts this one.
  const cli = [process.execPath, '--no-node-snapshot', join(modules, '@directus/api/dist/cli/run.js')];
  const env = {
    DB_CLIENT: 'pg',
    DB_CONNECTION_STRING: database.url,
    SECRET: 'for tests only',
    ADMIN_EMAIL: USER[0],
    ADMIN_PASSWORD: USER[1],
    ADMIN_TOKEN: 'token',
    HOST: '127.0.0.1',
    TELEMETRY: 'false',
    CORS_ENABLED: 'true',
    CORS_ORIGIN: 'true',
    SERVE_APP: 'false',
    PRESSURE_LIMITER_ENABLED: 'false',
  };
  writeFileSync(join(cwd, 'package.json'), '{}');
  execFileSync(cli[0], [...cli.slice(1), 'bootstrap'], { cwd, env: { ...process.env, ...env } });
  const insert = (table, rows) =>
    `insert into ${table} select * from json_populate_recordset(null::${table}, $$${JSON.stringify(rows)}$$);`;
  database.sql(
    readFileSync('test/backends/apps/library.sql', 'utf8').replace('shelf shelf', 'shelf text') +
      insert('authors', AUTHORS) +
      insert('books', BOOKS),
  );
  return {
    origin: await startServer(() => [...cli, 'start'], '/server/ping', { cwd, env }),
    rows: async () => database.rows('books'),
  };
}

async function startStrapi() {
  const database = await startPostgres();
  const cwd = scratchFolder();
  const typeOf = (name, attributes) => ({
    [`src/api/${name}/content-types/${name}/schema.json`]: JSON.stringify({
      kind: 'collectionType',
      collectionName: `${name}s`,
      info: { singularName: name, pluralName: `${name}s`, displayName: name },
      attributes,
    }),
    ...Object.fromEntries(
      Object.entries({ controllers: 'Controller', routes: 'Router', services: 'Service' }).map(
        ([folder, kind]) => [
          `src/api/${name}/${folder}/${name}.js`,
          `module.exports = require('@strapi/strapi').factories.createCore${kind}('api::${name}.${name}');`,
        ],
      ),
    ),
  });
  const exporting = (value) => `module.exports = ${JSON.stringify(value)};`;
  const secret = 'for tests only';
  const files = {
    'package.json': readFileSync('test/backends/strapi/package.json'),
    'start.js': readFileSync('test/backends/apps/strapi.cjs'),
    'public/uploads/.keep': '',
    'config/database.js': exporting({
      connection: { client: 'postgres', connection: { connectionString: database.url } },
    }),
    'config/server.js': `module.exports = { host: '127.0.0.1', port: process.env.PORT, app: { keys: ['${secret}'] }, logger: { updates: { enabled: false } } };`,
    'config/admin.js': exporting({
      serveAdminPanel: false,
      auth: { secret },
      apiToken: { salt: secret },
      transfer: { token: { salt: secret } },
    }),
    'config/plugins.js': exporting({ 'users-permissions': { config: { jwtSecret: secret } } }),
    ...typeOf('author', { name: { type: 'string' } }),
    ...typeOf('book', {
      title: { type: 'string', unique: true },
      price: { type: 'integer' },
      shelf: { type: 'string' },
      cover: { type: 'media' },
      author: { type: 'relation', relation: 'manyToOne', target: 'api::author.author' },
    }),
  };
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content as string);
  }
  symlinkSync(resolve('test/backends/strapi/node_modules'), join(cwd, 'node_modules'));
  const env = {
    NODE_ENV: 'production',
    STRAPI_TELEMETRY_DISABLED: 'true',
    STRAPI_DISABLE_UPDATE_NOTIFICATION: 'true',
    TEST_USER: JSON.stringify(USER),
  };
  const origin = await startServer(() => [process.execPath, 'start.js'], '/_health', { cwd, env });
  const sql =
    '(select title, price, shelf, author_id as author from books left join books_author_lnk on book_id = books.id)';
  return { origin, rows: async () => database.rows(sql) };
}

if (process.env.HEAVY_BACKENDS) {
  let [directus, strapi] = [];
  backendContract('Directus', async () => {
    directus = await startDirectus();
    return {
      attributes: `api="${directus.origin}" api-format="directus"`,
      isDescribed: true,
      signIn: USER,
      rows: directus.rows,
      refusal: { message: /has to be unique/ },
    };
  });

  it('Directus adds up on the server, and tells a missing item from a forbidden one', async () => {
    const provider = directusProvider(directus.origin, { headers: { Authorization: 'Bearer token' } });
    const { data } = await provider.aggregate('books', {
      operation: 'sum',
      field: 'price',
      groupBy: 'shelf',
      filter: { id: [2, 3, 4] },
    });
    assert.deepEqual(
      data.sort((a, b) => a.value - b.value),
      [
        { key: 'lower', value: 158 },
        { key: 'upper', value: 316 },
      ],
    );
    await assert.rejects(provider.getOne('books', { id: 999 }), { status: 404 });
  });

  backendContract('Strapi', async () => {
    strapi = await startStrapi();
    return {
      attributes: `api="${strapi.origin}/api" api-format="strapi"`,
      author: 'author',
      signIn: USER,
      rows: strapi.rows,
      refusal: { message: /must be unique/ },
    };
  });

  it('Strapi takes a file into its media library', async () => {
    const { jwt } = await json(`${strapi.origin}/api/auth/local`, { identifier: USER[0], password: USER[1] });
    const provider = strapiProvider(`${strapi.origin}/api`, { headers: { Authorization: `Bearer ${jwt}` } });
    const { data } = await provider.create('books', {
      data: { title: 'With a cover', cover: new File(['hello'], 'cover.txt', { type: 'text/plain' }) },
    });
    assert.equal(await (await fetch((data.cover as any).src)).text(), 'hello');
  });
} else {
  it('Directus and Strapi', { skip: 'set HEAVY_BACKENDS=1' }, () => {});
}
