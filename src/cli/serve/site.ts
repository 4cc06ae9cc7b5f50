/** What the command line asks to be served. */
import { readFileSync, statSync } from 'node:fs';
import { validateHeaderName, validateHeaderValue } from 'node:http';
import { relative, resolve } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { errorText } from '../../data/contract/errors.js';
import type { Values } from '../../data/contract/types.js';
import { fetchJson } from '../../data/http/fetch-json.js';
import { decodeText } from '../../data/local/decode-text.js';
import { fetchOpenApi, SchemaDocument, upgraded } from '../../data/openapi/document.js';
import { serverOf } from '../../data/openapi/server.js';
import { isPlainObject } from '../../data/values/paths.js';
import { FileError, UsageError } from '../command.js';
import { readDataFile, type DataFile } from './data-file.js';

export const FORMATS =
  'simple-rest rest json-server json-server-1 django-rest postgrest pocketbase jsonapi rails laravel spring feathers directus strapi'.split(
    ' ',
  );
const DESCRIBE_THEMSELVES = ['postgrest', 'pocketbase', 'directus'];

export interface Flags {
  api?: string;
  format?: string;
  options?: string;
  params?: string;
  resource?: string[];
  header?: string[];
  'store-key'?: string;
}

export interface Site {
  flags: Flags;
  /** The file or URL as a page of the user's own would name it. */
  source?: string;
  /** Tells what the browser stores for this site from what it stores for another on the same port. */
  storeKey: string;
  data?: DataFile;
  document?: Values;
  /** The API, if the user has named its origin. Only there are requests forwarded. */
  upstream?: URL;
  headers: Record<string, string>;
  notes: string[];
}

export const isUrl = (input = '') => /^[a-z][a-z\d+.-]+:\/\//i.test(input);

export const isTableFile = (name: string) => /\.(csv|tsv|txt)$/i.test(name);

export function bytesOf(file: string): Uint8Array {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new FileError(file, undefined, 'there is no such file.');
  return readFileSync(file);
}

export function httpUrl(text: string, flag: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UsageError(`${flag} must start with http:// or https://. It is: ${text}`);
  if (url.username || url.password)
    throw new UsageError(`${flag} must hold no password. Give it with --header "Authorization: Basic …".`);
  return url;
}

export function headerOf(line: string): [string, string] {
  const [, name = '', value = ''] = /^([^:]*):\s*([^]*)$/.exec(line) ?? [];
  try {
    validateHeaderName(name.trim());
    validateHeaderValue(name, value);
  } catch {
    throw new UsageError('--header must be of the form "Name: value", on one line.');
  }
  return [name.trim().toLowerCase(), value];
}

export function checkFlags({ format, options, params }: Flags): void {
  if (format !== undefined && !FORMATS.includes(format))
    throw new UsageError(`--format ${format} is unknown. Use one of: ${FORMATS.join(', ')}.`);
  for (const [name, text = '{}'] of Object.entries({ options, params })) {
    try {
      if (!isPlainObject(JSON.parse(text))) throw new Error('it is no object');
    } catch (error) {
      throw new UsageError(`--${name} must be a JSON object: ${errorText(error)}`);
    }
  }
}

/** The OpenAPI document in a file, if that is what it holds. */
export function documentIn(file: string, bytes: Uint8Array): Values | undefined {
  const isYaml = /\.ya?ml$/i.test(file);
  let root: unknown;
  try {
    const text = decodeText(bytes);
    root =
      /^\s*[{[]/.test(text) && !isYaml
        ? JSON.parse(text)
        : parseYaml(text, { merge: true, logLevel: 'error', maxAliasCount: 10_000 });
  } catch (error) {
    if (isYaml) throw new FileError(file, undefined, errorText(error));
  }
  if (isPlainObject(root) && ['string', 'number'].includes(typeof (root.openapi ?? root.swagger)))
    return root;
  if (isYaml) throw new FileError(file, undefined, 'it is not an OpenAPI document.');
  return undefined;
}

async function fromUrl(site: Site, url: URL): Promise<Site> {
  const named = site.upstream ?? url;
  // The headers are for the API alone, so neither another origin nor a redirect may have them.
  const headers = named.origin === url.origin ? site.headers : {};
  const httpClient: typeof fetchJson = (address, init) =>
    fetchJson(address, { ...init, redirect: Object.keys(headers).length ? 'error' : 'follow' });
  const document = await fetchOpenApi(url.href, { headers, httpClient }).catch((error: Error) => {
    throw new FileError(
      url.href,
      undefined,
      `${errorText(error)}${error.cause ? ` (${errorText(error.cause)})` : ''}`,
    );
  });
  if (!document.openapi)
    throw new FileError(
      url.href,
      undefined,
      'it is not an OpenAPI document. For an API without one, give --format.',
    );
  const server = site.upstream ?? new URL(serverOf(new SchemaDocument(document), url, undefined, {}).url);
  return withServer({ ...site, document }, server, server.origin === named.origin);
}

/** A server that only the document names is left to the browser, and gets none of the user's headers. */
function withServer(site: Site, server: URL, isNamed: boolean): Site {
  if (isNamed) return { ...site, upstream: server };
  const note = `Only the document names ${server.href}, so the browser asks it directly, without any --header. To go through this command, give --api.`;
  return { ...site, notes: [note] };
}

export async function siteOf(input: string | undefined, flags: Flags): Promise<Site> {
  checkFlags(flags);
  if (isUrl(input) && flags.format && !flags.api) return siteOf(undefined, { ...flags, api: input });
  const upstream = flags.api === undefined ? undefined : httpUrl(flags.api, '--api');
  const file = input === undefined || isUrl(input) ? undefined : resolve(input);
  const storeKey = flags['store-key'] ?? upstream?.href ?? file ?? input ?? '';
  const site: Site = {
    flags,
    upstream,
    storeKey,
    source: input,
    headers: Object.fromEntries((flags.header ?? []).map(headerOf)),
    notes: [],
  };

  if (input === undefined) {
    if (!upstream) throw new UsageError('Name a file or a URL, or give --api.');
    const isEmpty = !flags.resource && !DESCRIBE_THEMSELVES.includes(flags.format ?? '');
    return {
      ...site,
      notes: isEmpty ? ['This API does not describe itself. Name what to show with --resource.'] : [],
    };
  }
  if (flags.format)
    throw new UsageError('--format is for an API without a document, so it goes with --api alone.');
  if (!file) return fromUrl(site, httpUrl(input, 'The URL'));

  const bytes = bytesOf(file);
  site.source = relative('', file).split(/[\\/]/).map(encodeURIComponent).join('/');
  const isTable = isTableFile(file);
  const root = isTable ? undefined : documentIn(input, bytes);
  if (!root) {
    if (upstream) throw new UsageError(`${input} holds data, not an OpenAPI document, so --api has no use.`);
    const data = readDataFile(input, bytes, isTable);
    return { ...site, data, notes: data.notes };
  }
  // No host has this name, so a server that is resolved against it was given without one.
  const nowhere = new URL('http://document.invalid/');
  const document = await upgraded(root, (upstream ?? nowhere).href);
  const server = upstream ?? new URL(serverOf(new SchemaDocument(document), nowhere, undefined, {}).url);
  if (server.origin === nowhere.origin)
    throw new UsageError(`${input} does not say where its API is. Give the address with --api.`);
  return withServer({ ...site, document }, server, upstream !== undefined);
}
