/** Which server a document's operations are sent to, and what may be sent there. */
import type { HttpOptions } from '../http/api-client.js';
import { absoluteUrl } from '../http/addresses.js';
import { listIn, objectIn, textIn, type SchemaDocument } from './document.js';

interface ServerAddress {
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

/**
 * The page vouches for its own origin, for the document's, and for `api`. A server that only the document names
 * gets no cookies, no headers of the page's, and no request through the page's own client.
 */
export function serverOf(
  document: SchemaDocument,
  documentUrl: URL,
  api: string | undefined,
  options: HttpOptions,
): ServerAddress {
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
    options: own ? { ...options } : { ...harmless, credentials: 'omit' },
  };
}
