// Serves the demo, or with a file's path an admin for that file. PORT picks the port.
import { statSync } from 'node:fs';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { demoSite } from './server.mjs';

function fail(message) {
  console.error(message);
  process.exit(1);
}

// npm runs scripts in the package's folder, and says where the user was in INIT_CWD.
const file = process.argv[2] && resolve(process.env.INIT_CWD ?? '', process.argv[2]);
if (file && !statSync(file, { throwIfNoEntry: false })?.isFile()) fail(`There is no file at ${file}.`);

const server = createServer(demoSite(file));
let port = Number(process.env.PORT ?? 8080);
server.on('error', (error) => {
  if (error.code === 'EADDRINUSE' && !process.env.PORT) server.listen(++port, '127.0.0.1');
  else fail(`Cannot listen on port ${port}: ${error.message}`);
});
server.listen(port, '127.0.0.1', () =>
  console.log(`Strato Admin is at http://127.0.0.1:${server.address().port}/`),
);
