import { features } from '../../loading/features.js';
import type { DataProvider, EndpointParams, Result } from './types.js';

/** `callEndpoint` for a provider that has none: a request to the page's own server, with its CSRF token. */
export async function callPage(resource: string, params: EndpointParams): Promise<Result> {
  const { simpleRestProvider } = (features.want('[api]') ?? (await features.load('[api]'))) as {
    simpleRestProvider(url: string): DataProvider;
  };
  return simpleRestProvider(new URL('.', location.href).href).callEndpoint!(resource, params);
}
