import { createServer } from 'node:http';
import { demoSite } from './server.mjs';

const server = createServer(demoSite()).listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () =>
  console.log(`The demo is at http://127.0.0.1:${server.address().port}/`),
);
