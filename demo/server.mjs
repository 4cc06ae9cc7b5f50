import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { filmCatalogue } from './films.mjs';
import { sendFile } from './static-files.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

/** `<!-- include name.html -->` stands for that file, as it would in a server's templates. */
const page = (name) =>
  readFileSync(folder(`site/${name}`), 'utf8').replace(/<!-- include (\S+) -->/g, (_, part) => page(part));

/** The dashboard imports Lit and @lit/localize, so it is bundled. It shares the kit with the page. */
async function bundleDashboard() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: { 'strato-admin/lit-localize': folder('../src/api/lit-localize.ts') } },
    build: {
      write: false,
      lib: { entry: folder('dashboard/index.js'), formats: ['es'], fileName: 'dashboard' },
      rolldownOptions: {
        external: ['strato-admin'],
        output: { paths: { 'strato-admin': './dist/cdn/strato-admin.js' } },
      },
    },
  });
  return output[0].code;
}

/** The demo's request listener. With `dataFile`, it serves an admin guessed from that file instead. */
export function demoSite(dataFile) {
  const films = dataFile ? undefined : JSON.stringify(filmCatalogue());
  let dashboard;
  return async (request, response) => {
    const path = request.url.split('?')[0].slice(1) || (dataFile ? 'guessed.html' : 'index.html');
    const send = (type, body) =>
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache' }).end(body);
    if (path === 'data.json') send('application/json', films ?? readFileSync(dataFile));
    else if (path === 'dashboard.js') send('text/javascript', await (dashboard ??= bundleDashboard()));
    else if (path.startsWith('dist/')) sendFile(response, folder('../dist'), path.slice('dist/'.length));
    else if (/^[a-z-]+\.html$/.test(path) && existsSync(folder(`site/${path}`)))
      send('text/html; charset=utf-8', page(path));
    else sendFile(response, folder('site'), path);
  };
}
