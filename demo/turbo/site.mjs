import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { sendFile } from '../static-files.mjs';
import { renderPage } from './pages.mjs';

const folder = (path) => fileURLToPath(new URL(path, import.meta.url));

export async function site(request, response) {
  const url = new URL(request.url, 'http://127.0.0.1');
  const redirect = (Location) => response.writeHead(303, { Location }).end();
  if (url.pathname === '/') return redirect('/turbo/');
  if (request.method === 'POST') return redirect(`received?${new URLSearchParams(await text(request))}`);
  if (url.pathname.startsWith('/modules/'))
    return sendFile(response, folder('node_modules'), url.pathname.slice('/modules/'.length));
  if (['/host.css', '/library.json'].includes(url.pathname))
    return sendFile(response, folder('..'), url.pathname.slice(1));
  const page = renderPage(url);
  response
    .writeHead(page ? 200 : 404, { 'Content-Type': 'text/html; charset=utf-8' })
    .end(page || 'Not found');
}
