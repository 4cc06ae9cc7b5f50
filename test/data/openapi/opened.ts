import { text } from 'node:stream/consumers';
import { openApiProvider } from '../../../src/data/index.js';
import { listen } from '../../support/site.js';

/**
 * A provider for a document, over a server on loopback whatever the document names. `answer(url, method)` gives the
 * JSON of a reply, or nothing for a 204. `requests` has each as its method, address and body.
 */
export async function opened(document, answer: any = () => undefined, options = {}) {
  const [requests, headers] = [[], []];
  const origin = await listen(async (request, response) => {
    if (request.url === '/doc')
      return response.end(typeof document === 'string' ? document : JSON.stringify(document));
    requests.push(`${request.method} ${request.url} ${await text(request)}`.trim());
    headers.push(request.headers);
    const reply = answer(new URL(request.url, origin), request.method);
    response.writeHead(reply === undefined ? 204 : 200).end(JSON.stringify(reply));
  });
  const provider: any = openApiProvider(`${origin}/doc`, { api: origin, ...options });
  const resources: any = Object.fromEntries((await provider.getResources()).map((one) => [one.name, one]));
  return { provider, resources, requests, headers };
}
