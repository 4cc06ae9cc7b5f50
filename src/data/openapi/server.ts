/** Which server a document's operations are sent to, and what may be sent there. */
import type { HttpOptions } from '../http/api-client.js';
import { ExactJson } from '../http/exact-json.js';
import { fetchJson, type HttpClient } from '../http/fetch-json.js';
import { absoluteUrl, listIn, objectIn, textIn, type SchemaDocument } from './document.js';

export interface Server {
  url: string;
  options: HttpOptions;
}

function listedServers(document: SchemaDocument, documentUrl: URL): URL[] {
  const listed = listIn(document.root.servers).map(objectIn);
  return (listed.length ? listed : [{ url: '/' }]).flatMap(({ url, variables }) => {
    const address = (textIn(url) ?? '/').replace(/\{([^{}]+)\}/g, (_, name: string) =>
      String(objectIn(objectIn(variables)[name]).default ?? ''),
    );
    const parsed = URL.canParse(address, documentUrl) ? new URL(address, documentUrl) : undefined;
    if (parsed && /^https?:$/.test(parsed.protocol)) return parsed;
    return document.skip(`The server ${address}`, 'it is not an HTTP address') ?? [];
  });
}

/** All resources share what is known of wide integers, so that an id read from one is written to another as a number. */
function withSharedNumbers(client: HttpClient): HttpClient {
  const json = new ExactJson();
  return (url, { body, ...init } = {}) =>
    client(url, {
      ...init,
      parse: json.parse,
      body: typeof body === 'string' ? json.stringify(JSON.parse(body)) : body,
    });
}

/**
 * The page vouches for its own origin, for the document's, and for `api`. A server that only the document names
 * gets no cookies, no headers of the page's, and no request through the page's own client.
 */
export function serverOf(
  document: SchemaDocument,
  documentUrl: URL,
  api: string | undefined,
  options: HttpOptions,
): Server {
  const servers = api === undefined ? listedServers(document, documentUrl) : [absoluteUrl(api)];
  const trusted = [documentUrl.origin, globalThis.location?.origin];
  const own = servers.find(({ origin }) => api !== undefined || trusted.includes(origin));
  const server = own ?? servers[0];
  if (!server) throw new Error(`${documentUrl.href} names no usable server. Give the API's address as api.`);
  const { headers, credentials, httpClient, ...harmless } = options;
  if (!own && (headers ?? credentials ?? httpClient)) {
    document.skip(
      `The credentials for ${server.origin}`,
      'only the document names that server. To trust it, give it as api',
    );
  }
  return {
    url: server.origin + server.pathname,
    options: own
      ? { ...options, httpClient: withSharedNumbers(httpClient ?? fetchJson) }
      : { ...harmless, credentials: 'omit', httpClient: withSharedNumbers(fetchJson) },
  };
}
