import assert from 'node:assert/strict';
import { it } from 'node:test';
import { backendContract, eventually, openAdmin } from './contract.js';
import { json, scratchFolder, startServer } from './servers/support.js';

const APPS = 'test/backends/apps';
const inFolder = (env = {}) => ({ env: { FOLDER: scratchFolder(), PYTHONDONTWRITEBYTECODE: '1', ...env } });
// Debian's packages belong to Debian's interpreter, which may not be the first on the PATH.
const startPython = (file, path) =>
  startServer(() => ['/usr/bin/python3', `${APPS}/${file}`], path, inFolder());
const startRails = () =>
  startServer(
    (port) => ['puma', '-q', '-b', `tcp://127.0.0.1:${port}`, `${APPS}/rails.ru`],
    '/bare/books',
    inFolder({ RAILS_ENV: 'production' }),
  );
const startLaravel = () =>
  startServer(
    (port) => ['php', '-d', 'display_errors=0', '-S', `127.0.0.1:${port}`, `${APPS}/laravel.php`],
    '/own',
    inFolder(),
  );

for (const [name, api] of [
  ['with Kaminari', '/api'],
  ['as its scaffold leaves it', '/bare'],
]) {
  backendContract(`Rails, ${name}`, async () => {
    const behind = await startRails();
    return {
      behind,
      attributes: `api="${api}" api-format="rails"`,
      rows: () => json(`${behind}/bare/books`),
      refusal: { message: /has already been taken/ },
    };
  });
}

backendContract('Laravel', async () => {
  const behind = await startLaravel();
  return {
    behind,
    attributes: 'api="/api" api-format="laravel"',
    rows: () => json(`${behind}/own`),
    refusal: { message: /has already been taken/ },
  };
});

for (const [name, attributes] of [
  ['with pages of its own size', 'api="/numbered" api-format="django-rest"'],
  ['with cursors', 'api="/cursors" api-format="django-rest"'],
  ['with no pagination', 'api="/unpaged" api-format="django-rest"'],
  ["through drf-spectacular's document", 'openapi="/numbered/schema/"'],
]) {
  backendContract(`Django REST framework, ${name}`, async () => {
    const behind = await startPython('django_app.py', '/unpaged/books/');
    const isDescribed = attributes.startsWith('openapi');
    return {
      behind,
      attributes,
      isDescribed,
      author: 'author',
      rows: () => json(`${behind}/unpaged/books/`),
      refusal: { message: /already exists/ },
    };
  });
}

backendContract('FastAPI, behind its OAuth password flow', async () => {
  const behind = await startPython('fastapi_app.py', '/own');
  return {
    behind,
    attributes: 'openapi="/openapi.json"',
    isDescribed: true,
    signIn: ['editor', 'a password for tests'],
    rows: () => json(`${behind}/own`),
    refusal: { message: /The title is taken/ },
  };
});

for (const [format, start, own] of [
  ['rails', startRails, '/bare/books'],
  ['laravel', startLaravel, '/own'],
] as const) {
  it(`${format} takes an upload with the other changes, although the page's CSRF token is stale`, async () => {
    const behind = await start();
    const fields =
      '<strato-resource name="books"><strato-field source="title"></strato-field><strato-field source="cover" type="file"></strato-field></strato-resource>';
    const page = await openAdmin(
      { behind, attributes: `api="/api" api-format="${format}"` },
      `${fields}<meta name="csrf-token" content="stale">`,
      '/books/2',
    );
    await page.locator('input[name=title]').fill('Renamed');
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'cover.txt', mimeType: 'text/plain', buffer: Buffer.from('hello') });
    await page.getByRole('button', { name: 'Save', exact: true }).click();
    await eventually(async () => (await json(behind + own))[1].cover, 'cover.txt: hello');
    assert.equal((await json(behind + own))[1].title, 'Renamed');
  });
}
