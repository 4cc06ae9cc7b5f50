import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { filmCatalogue } from './films.mjs';
import { sendFile } from './static-files.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

/** `<!-- include name.html -->` stands for that file, as it would in a server's templates. */
const page = (name) =>
  readFileSync(folder(`site/${name}`), 'utf8').replace(/<!-- include (\S+) -->/g, (_, part) => page(part));

/** The demo's request listener. */
export function demoSite() {
  const films = JSON.stringify(filmCatalogue());
  return (request, response) => {
    const path = request.url.split('?')[0].slice(1) || 'index.html';
    const send = (type, body) =>
      response.writeHead(200, { 'Content-Type': `${type}; charset=utf-8` }).end(body);
    if (path === 'films.json') send('application/json', films);
    else if (path.startsWith('dist/')) sendFile(response, folder('../dist'), path.slice('dist/'.length));
    else if (/^[a-z-]+\.html$/.test(path)) send('text/html', page(path));
    else sendFile(response, folder('site'), path);
  };
}
