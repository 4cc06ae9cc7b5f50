// Serves the demos. With arguments it is the strato-admin command, run from the source. PORT picks the port.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';

if (process.argv.length > 2) {
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) });
  // npm runs scripts in the package's folder, and says where the user was in INIT_CWD.
  process.chdir(process.env.INIT_CWD ?? '.');
  // Edits to a JSON file that was opened in a clone are stored under this key.
  if (process.argv.length === 3 && process.argv[2].endsWith('.json'))
    process.argv.push('--store-key', 'guessed');
  await import('../src/cli/strato-admin.ts');
} else {
  const { demoSite } = await import('./server.mjs');
  const server = createServer(demoSite());
  let port = Number(process.env.PORT ?? 8080);
  server.on('error', (error) => {
    if (error.code === 'EADDRINUSE' && !process.env.PORT) return server.listen(++port, '127.0.0.1');
    console.error(`Cannot listen on port ${port}: ${error.message}`);
    process.exit(1);
  });
  server.listen(port, '127.0.0.1', () => {
    const origin = `http://127.0.0.1:${server.address().port}`;
    console.log(
      `Strato Admin is at ${origin}/\n  The shop: ${origin}/shop/\n  The film catalogue: ${origin}/`,
    );
  });
}
