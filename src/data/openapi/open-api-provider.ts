import type { DescribingProvider } from '../providers/described.js';
import { PROVIDER_METHODS } from '../wrappers/extend-provider.js';
import { lazyMethods } from '../wrappers/lazy-methods.js';
import { fetchOpenApi } from './document.js';
import { readOpenApi, type OpenApiOptions } from './read.js';

export type OpenApiProvider = DescribingProvider;

async function loadProvider(url: string, options?: OpenApiOptions): Promise<OpenApiProvider> {
  const { provider, resources } = readOpenApi(await fetchOpenApi(url, options), url, options);
  return { ...provider, getResources: async () => resources };
}

/** A provider for the API that an OpenAPI document describes. The document loads at its first call. */
export const openApiProvider = (url: string, options?: OpenApiOptions): OpenApiProvider =>
  ({
    supportAbortSignal: true,
    ...lazyMethods([...PROVIDER_METHODS, 'callEndpoint', 'getResources'], () => loadProvider(url, options)),
  }) as OpenApiProvider;
