// Builds the contenders for production, and serves them gzipped on loopback.
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { demoSite } from '../../demo/server.mjs';
import { shopData as createShopData } from '../../demo/shop/data.mjs';
import { blankPage, bundlePage, stratoPage } from './apps/pages.mjs';
import { category, product, times } from './apps/provider.js';

const ENTRIES = { strato: 'strato.js', 'react-admin': 'react-admin.jsx', floor: 'floor.js' };

export const CONTENDERS = Object.keys(ENTRIES);

const buildApp = (name) =>
  build({
    configFile: false,
    root: 'test/bench',
    base: `/${name}/`,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: `test/bench/apps/${ENTRIES[name]}`, output: { entryFileNames: 'app.js' } },
    },
  });

/** The CDN module as `npm run build` makes it. A profile needs its names, so `isReadable` leaves them in. */
const buildKit = (isReadable) =>
  build({
    build: {
      write: false,
      ...(isReadable && { minify: false, rolldownOptions: { output: { minify: false } } }),
    },
  });

const API_LATENCY = 100;

/** The two requests of a first list in json-server's format. */
function answerApi({ pathname, searchParams }, response) {
  const records =
    pathname === '/api/products' ? times(25, product) : searchParams.getAll('id').map(Number).map(category);
  response
    .writeHead(200, { 'Content-Type': 'application/json', 'X-Total-Count': 10_000 })
    .end(JSON.stringify(records));
}

/** Gives `{ origin, close }`. A contender's page is at `/<name>/`, and the shop demo at `/shop/`. */
export async function startSite(contenders, isReadable) {
  const files = new Map();
  let preloadLines;
  for (const name of contenders) {
    const results = [await buildApp(name), name === 'strato' ? await buildKit(isReadable) : []].flat();
    for (const { fileName, code, source } of results.flatMap(({ output }) => output)) {
      if (fileName === 'preload.html') preloadLines = source.replaceAll('dist/cdn/', '/strato/');
      files.set(`/${name}/${fileName}`, gzipSync(code ?? source, { level: 9 }));
    }
  }
  const demo = demoSite();
  const shopData = gzipSync(JSON.stringify(createShopData(Date.now())));
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const { searchParams } = url;
    const pathname = url.pathname.replace('/dist/cdn/', '/strato/');
    const send = (type, body) =>
      response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(body);
    const name = pathname.slice(1, -1);
    if (files.has(pathname))
      send(pathname.endsWith('.css') ? 'text/css' : 'text/javascript', files.get(pathname));
    else if (name === 'strato')
      send('text/html', gzipSync(stratoPage(Object.fromEntries(searchParams), preloadLines)));
    else if (contenders.includes(name)) send('text/html', gzipSync(bundlePage(name)));
    else if (pathname === '/') send('text/html', gzipSync(blankPage));
    else if (pathname.startsWith('/api/')) setTimeout(answerApi, API_LATENCY, url, response);
    else if (pathname === '/shop/data.json') send('application/json', shopData);
    else demo(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
