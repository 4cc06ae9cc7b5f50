import { createServer } from 'node:http';
import { site } from './site.mjs';

const server = createServer(site).listen(Number(process.env.PORT ?? 8081), '127.0.0.1', () => {
  for (const library of ['turbo', 'htmx'])
    console.log(`http://127.0.0.1:${server.address().port}/${library}/`);
});
