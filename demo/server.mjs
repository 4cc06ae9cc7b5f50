import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { filmCatalogue } from './films.mjs';
import { shopApi } from './shop/api.mjs';
import { shopData } from './shop/data.mjs';
import { sendFile } from './static-files.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

/** `<!-- include name.html -->` stands for that file, as it would in a server's templates. */
const page = (site, name) =>
  readFileSync(folder(`${site}/${name}`), 'utf8').replace(/<!-- include (\S+) -->/g, (_, part) =>
    page(site, part),
  );

/** The request listener of the film catalogue, with the shop at /shop/. */
export function demoSite(now = Date.now) {
  const data = {
    site: () => JSON.stringify(filmCatalogue()),
    shop: () => JSON.stringify(shopData(now())),
  };
  let api;
  return (request, response) => {
    if (/^\/shop\/(api\/|events$)/.test(request.url))
      return (api ??= shopApi(shopData(now())))(request, response);
    const [, shop, rest] = /^\/(shop\/)?([^?]*)/.exec(request.url) ?? [];
    const site = shop ? 'shop' : 'site';
    const path = rest || 'index.html';
    const send = (type, body) =>
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
    if (path === 'shop') response.writeHead(302, { Location: '/shop/' }).end();
    else if (path === 'data.json') send('application/json', data[site]());
    else if (path.startsWith('dist/')) sendFile(response, folder('../dist'), path.slice('dist/'.length));
    else if (/^[a-z-]+\.html$/.test(path) && existsSync(folder(`${site}/${path}`)))
      send('text/html; charset=utf-8', page(site, path));
    else sendFile(response, folder(site), path);
  };
}
