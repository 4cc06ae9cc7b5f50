import { writeFileSync } from 'node:fs';
import { backendContract } from './contract.js';
import { json, modulePath, scratchFolder, SEED, startServer } from './servers/support.js';

const startApp = (name) => startServer(() => [process.execPath, `test/backends/apps/${name}.mjs`], '/own');

for (const [version, format, bin] of [
  ['0.17', 'json-server', 'node_modules/json-server/lib/cli/bin.js'],
  ['1.0.0-beta.3', 'json-server-1', modulePath('json-server-1/lib/bin.js')],
  ['1.0.0-beta.15', 'json-server-1', modulePath('json-server-1-latest/lib/bin.js')],
]) {
  backendContract(`json-server ${version}`, async () => {
    const file = `${scratchFolder()}/db.json`;
    writeFileSync(file, SEED);
    // Version 1 listens on every address whatever --host says, so it is held to loopback from outside.
    const node = [process.execPath, '--import', './test/backends/servers/loopback.mjs'];
    const origin = await startServer(
      (port) => [...node, bin, file, '--host', '127.0.0.1', '--port', String(port)],
      '/books',
    );
    return {
      attributes: `api="${origin}" api-format="${format}"`,
      rows: () => json(`${origin}/books`),
      refusal: false,
    };
  });
}

backendContract('Feathers', async () => {
  const origin = await startApp('feathers');
  return {
    attributes: `api="${origin}" api-format="feathers"`,
    rows: () => json(`${origin}/own`),
    noSearch: true,
    refusal: { input: 'price', value: '-1', message: /must be >= 0/ },
  };
});

backendContract('Fortune, which speaks JSON:API', async () => {
  const behind = await startApp('fortune');
  return {
    behind,
    attributes: 'api="/" api-format="jsonapi"',
    author: 'author',
    rows: () => json(`${behind}/own`),
    noSearch: true,
    refusal: { input: 'price', value: '-1', message: /below zero/, isAtInput: false },
  };
});

for (const [name, app, document, message] of [
  ["Fastify's Swagger 2", 'fastify', '/swagger.json', /The title is taken/],
  ["NestJS's OpenAPI", 'nest', '/api-json', /must be unique/],
] as const) {
  backendContract(name, async () => {
    const behind = await startApp(app);
    return {
      behind,
      attributes: `openapi="${document}"`,
      isDescribed: true,
      rows: () => json(`${behind}/own`),
      refusal: { message },
    };
  });
}
