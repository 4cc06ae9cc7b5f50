// `live` against a real stream of server-sent events and a real WebSocket.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { eventually } from '../support/faulty-api.js';
import { changed, rawApi } from '../support/raw-api.js';
import { htmlPage, onExit, openPage, serve } from '../support/site.js';

/** Each gives the address for `live`, the routes to serve, and the open connections as `{ send, cut }`. */
const TRANSPORTS = {
  async 'server-sent events'() {
    const open = [];
    const events = (_request, response) => {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
      open.push({ send: (text) => response.write(`data: ${text}\n\n`), cut: () => response.destroy() });
    };
    return { open, address: '/events', routes: { '/events': events } };
  },
  async 'a WebSocket'() {
    const open = [];
    const server = createServer().on('upgrade', (request, socket) => {
      const key = `${request.headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`;
      const accept = createHash('sha1').update(key).digest('base64');
      socket.on('error', () => {});
      socket.write(
        `HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
      );
      const send = (text) =>
        socket.write(Buffer.concat([Buffer.from([0x81, text.length]), Buffer.from(text)]));
      open.push({ send, cut: () => socket.destroy() });
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    onExit(() => (open.forEach(({ cut }) => cut()), server.close()));
    return { open, address: `ws://127.0.0.1:${(server.address() as any).port}`, routes: {} };
  },
};

for (const [name, start] of Object.entries(TRANSPORTS)) {
  test(`a list follows ${name}, outlives a bad message, and catches up after a cut`, async () => {
    const { open, address, routes } = await start();
    const api = rawApi({ books: ['{"id":1,"title":"Emma"}'] });
    const site = await serve({
      ...routes,
      '/': htmlPage(
        `<strato-admin embedded api="/api" live="${address}"><strato-list resource="books"><strato-field source="title"></strato-field></strato-list></strato-admin>`,
      ),
      '/api/*': api.listener,
    });
    const page = await openPage(site);
    const rename = (title) => (api.tables.books[0] = changed(api.tables.books[0], { title: `"${title}"` }));
    await page.getByText('Emma').waitFor();
    await eventually(() => open.length);
    // The read that follows the opening must be over, or it could be what brings the change.
    await page.waitForTimeout(600);
    rename('Typee');
    open[0].send('not JSON');
    open[0].send('{"resource":"books","type":"updated","ids":[1]}');
    await page.getByText('Typee').waitFor();
    open[0].cut();
    rename('Omoo');
    await page.getByText('Omoo').waitFor();
    assert.equal(page.problems.filter((text) => text.includes('not JSON')).length, 1);
    await page.context().close();
  });
}
