// The shop's records on a server, for the page that shows live updates. They last until the server stops.
import jsonServer from 'json-server';

/** A request listener for /shop/api/, which is a json-server, and for /shop/events, which tells of each write. */
export function shopApi(data) {
  const listeners = new Set();
  const app = jsonServer.create();
  app.get('/shop/events', (_, response) => {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('\n');
    listeners.add(response.on('close', () => listeners.delete(response)));
  });
  app.use('/shop/api/:resource', ({ method, params: { resource } }, response, next) => {
    const type = { GET: undefined, POST: 'created', DELETE: 'deleted', PUT: 'updated' }[method];
    const tell = () =>
      listeners.forEach((one) => one.write(`data: ${JSON.stringify({ resource, type })}\n\n`));
    if (type) response.on('finish', tell);
    next();
  });
  return app.use('/shop/api', jsonServer.router({ ...data, deleted_records: [] }));
}
