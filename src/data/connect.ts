/** Turns the attributes of `<strato-admin>` into a provider. The larger back ends load when they are used. */
import type { ResourceDefinition } from './field-definition.js';
import { simpleRestProvider } from './providers/simple-rest.js';
import type { DataProvider } from './types.js';

export interface DataSource {
  api?: string;
  apiFormat?: string;
  src?: string;
  openapi?: string;
  softDelete?: string;
  storeKey?: string;
  /** The provider that the page set. It wins over the attributes, though `openapi` still describes the resources. */
  provider?: DataProvider;
  /** The names of the declared resources, as they are at the time of the call. */
  resources(): string[];
}

export interface Connection {
  provider: DataProvider;
  /** Resources that the source itself describes. */
  resources?: ResourceDefinition[];
}

const API_FORMATS: Record<string, (url: string) => DataProvider | Promise<DataProvider>> = {
  'simple-rest': simpleRestProvider,
  'json-server': async (url) => (await import('./providers/json-server.js')).jsonServerProvider(url),
  'django-rest': async (url) => (await import('./providers/django-rest.js')).djangoRestProvider(url),
};

async function openSource(source: DataSource): Promise<Connection | undefined> {
  const { provider, api, apiFormat = 'simple-rest', src } = source;
  if (source.openapi) return (await import('./openapi/connect-openapi.js')).connectOpenApi(source);
  if (provider && !('getSeed' in provider)) return { provider };
  if (provider ?? src) return (await import('./local/connect-seed.js')).connectSeed(source);
  if (api === undefined) return undefined;
  if (!Object.hasOwn(API_FORMATS, apiFormat)) {
    throw new Error(
      `api-format="${apiFormat}" is unknown. Use one of: ${Object.keys(API_FORMATS).join(', ')}.`,
    );
  }
  return { provider: await API_FORMATS[apiFormat]!(api) };
}

/** Gives `undefined` while the page has named no source, since a provider may still come. */
export async function connect(source: DataSource): Promise<Connection | undefined> {
  const connection = await openSource(source);
  if (!connection || source.softDelete == null) return connection;
  return (await import('./soft-delete/connect-trash.js')).connectTrash(connection, source);
}
