import type { ResourceDefinition } from '../field-definition.js';
import type { DataProvider } from '../types.js';
import { PROVIDER_METHODS } from '../wrappers/extend-provider.js';
import { lazyMethods } from '../wrappers/lazy-methods.js';
import type { OpenApiOptions } from './read.js';

export interface OpenApiProvider extends DataProvider {
  /** The resources that the document describes. */
  getResources(): Promise<ResourceDefinition[]>;
}

/** A provider for the API that an OpenAPI document describes. The reader and the document load at its first call. */
export const openApiProvider = (url: string, options?: OpenApiOptions): OpenApiProvider =>
  ({
    supportAbortSignal: true,
    ...lazyMethods([...PROVIDER_METHODS, 'getResources'], async () =>
      (await import('./connect-openapi.js')).loadProvider(url, options),
    ),
  }) as OpenApiProvider;
