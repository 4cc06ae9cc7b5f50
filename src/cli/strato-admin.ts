#!/usr/bin/env node
import { statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { errorText } from '../data/contract/errors.js';
import { UsageError } from './command.js';
import { pageOf } from './serve/page.js';
import { listen } from './serve/server.js';
import { FORMATS, siteOf } from './serve/site.js';
import { writeTypes } from './types/write-types.js';

const HELP = `
Usage: strato-admin <data.json | file.csv | OpenAPI file or URL> [options]
       strato-admin --api <url> --format <name> [options]
       strato-admin types <data or OpenAPI file or URL> [--out <file>] [--header …] [--params …]

Serves an admin on this computer. A data file is never changed: edits are kept in the browser.
Requests to the API go through the command, so it needs no CORS.
With types, it writes the TypeScript declaration of the resources and their records instead.

  --api <url>             The API's address. For an OpenAPI URL, by default that URL's origin.
  --format <name>         How an API without a document is spoken:
                          ${FORMATS.slice(0, 7).join(', ')},
                          ${FORMATS.slice(7).join(', ')}
  --resource <name>       A resource to show, for an API that does not describe itself. Repeatable.
  --header "Name: value"  Added to each request to the API, and never shown to the page. Repeatable.
  --options <json>        As api-options
  --params <json>         As api-params
  --store-key <text>      As store-key. By default, one for each file or API.
  --port <number>         By default PORT, else the first free one from 8080
  --print                 Writes the page's HTML, to start your own from, and ends
  --out <file>            For types, the file to write. By default, standard output.
  -h, --help

Exit code: 0 done, 1 a file or a server has a fault, 2 the command line has one.`;

const text = { type: 'string' } as const;
const OPTIONS = {
  ...{ api: text, format: text, options: text, params: text, port: text, out: text, 'store-key': text },
  resource: { ...text, multiple: true },
  header: { ...text, multiple: true },
  print: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP.trim());
  const [first, ...rest] = positionals;
  // Alone, the word may be the name of a file to serve.
  if (first === 'types' && (rest.length || !statSync(first, { throwIfNoEntry: false })?.isFile()))
    return writeTypes(rest, values);
  if (values.out !== undefined) throw new UsageError('--out goes with types.');
  if (positionals.length > 1) throw new UsageError(`Name one file or URL, not ${positionals.length}.`);
  const port = values.port ?? (process.env.PORT || undefined);
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536))
    throw new UsageError(`"${port}" is not a port.`);

  const site = await siteOf(positionals[0], values);
  for (const note of site.notes) console.error(note);
  if (values.print) return void process.stdout.write(pageOf(site, true));
  const origin = await listen(site, port === undefined ? undefined : Number(port));
  console.log(`Strato Admin is at ${origin}/`);
  if (site.upstream) console.log(`Its requests go to ${site.upstream.origin}.`);
}

run().catch((error: NodeJS.ErrnoException) => {
  const isUsage = error instanceof UsageError || error.code?.startsWith?.('ERR_PARSE_ARGS');
  console.error(`strato-admin: ${errorText(error)}${isUsage ? '\nSee strato-admin --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
});
