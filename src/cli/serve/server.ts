/** The command's server. It acts with the user's headers, so it answers only its own page. */
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { forwarder } from './forward.js';
import { OWN, pageOf } from './page.js';
import type { Site } from './site.js';

const CDN = new URL('../../../dist/cdn/', import.meta.url);
const FIRST_PORT = 8080;

/** Another site can reach a loopback port by a form, an image or a name that it points here. */
function isForeign({ headers, socket }: IncomingMessage, isPage: boolean): boolean {
  const hosts = ['127.0.0.1', 'localhost'].map((name) =>
    socket.localPort === 80 ? name : `${name}:${socket.localPort}`,
  );
  const host = headers.host?.toLowerCase() ?? '';
  if (!hosts.includes(host) || (headers.origin !== undefined && headers.origin !== `http://${host}`))
    return true;
  // Any site may link to the page, as an identity service does after a sign-in.
  return !isPage && /^(cross|same)-site$/.test(String(headers['sec-fetch-site']));
}

function listenerOf(site: Site): RequestListener {
  const { upstream, data, document } = site;
  const forward = upstream && forwarder(upstream, site.headers);
  // Tokens that the API itself gives out are asked for through this server too.
  const relative = (key: string, value: unknown) =>
    /^(token|refresh)Url$/.test(key) && upstream && String(value).startsWith(`${upstream.origin}/`)
      ? String(value).slice(upstream.origin.length)
      : value;
  const files = new Map([
    [`${OWN}data.json`, data?.json],
    [`${OWN}openapi.json`, document && JSON.stringify(document, relative)],
  ]);

  return async (request, response) => {
    const send = (status: number, type: string, body: string | Buffer) =>
      response
        .writeHead(status, {
          'Content-Type': `${type}; charset=utf-8`,
          'Cache-Control': 'no-cache',
          'X-Content-Type-Options': 'nosniff',
          'X-Frame-Options': 'DENY',
        })
        .end(body);
    const path = request.url!.split('?')[0]!;
    // PostgREST describes itself at its root.
    const isPage =
      path === '/' &&
      /^(GET|HEAD)$/.test(request.method!) &&
      !(forward && request.headers.accept?.includes('json'));
    if (isForeign(request, isPage))
      return send(403, 'text/plain', 'This server answers only its own page, at 127.0.0.1 or localhost.');
    if (!path.startsWith('/')) return send(400, 'text/plain', 'Only a path can be asked for.');
    if (isPage) return send(200, 'text/html', pageOf(site, false));
    if (forward && !path.startsWith(OWN)) return forward(request, response);
    if (files.get(path)) return send(200, 'application/json', files.get(path)!);
    const name = /^\/_strato\/cdn\/((?:chunks\/\w+\/)?\w[\w.-]*\.js)$/.exec(path)?.[1];
    const code = name && (await readFile(new URL(name, CDN)).catch(() => undefined));
    return code ? send(200, 'text/javascript', code) : send(404, 'text/plain', 'Not found');
  };
}

/** Listens on loopback, and gives the origin. Without `port`, it takes the first that is free. */
export function listen(site: Site, port?: number): Promise<string> {
  const server = createServer(listenerOf(site));
  let tried = port ?? FIRST_PORT;
  return new Promise((resolve, reject) => {
    server.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE' && port === undefined) server.listen(++tried, '127.0.0.1');
      else reject(new Error(`Cannot listen on port ${tried}: ${error.message}`));
    });
    server.listen(tried, '127.0.0.1', () =>
      resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
    );
  });
}
