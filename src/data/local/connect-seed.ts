import type { Connection, DataSource } from '../providers/source.js';
import { guessRepresentation } from '../schema/guess-fields.js';
import { localProvider, type LocalProvider } from '../providers/local.js';

/** A JSON file, or a local provider that the page made, as a data source: the provider, and a resource for each of its lists. */
export async function connectSeed({ provider: given, src, storeKey }: DataSource): Promise<Connection> {
  const provider = (given as LocalProvider | undefined) ?? localProvider(src!, { name: storeKey });
  const resources = Object.entries(await provider.getSeed()).map(([name, rows]) => ({
    name,
    fields: [],
    recordRepresentation: guessRepresentation(rows[0]),
    views: { list: {}, show: {}, create: {}, edit: {} },
  }));
  return { provider, resources };
}
