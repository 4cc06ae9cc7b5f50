import { createReadStream, statSync } from 'node:fs';
import { extname, resolve, sep } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Answers with a file under `folder`, or with 404. */
export function sendFile(response, folder, path) {
  const file = resolve(folder, path);
  const isServed =
    file.startsWith(resolve(folder) + sep) && statSync(file, { throwIfNoEntry: false })?.isFile();
  if (!isServed) return void response.writeHead(404).end('Not found');
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Cache-Control': 'no-cache',
  });
  createReadStream(file).pipe(response);
}
