import type { Connection } from '../connect.js';
import { guessRepresentation } from '../guess-fields.js';
import { localProvider } from '../providers/local.js';

/** A JSON file as a data source: its provider, and a resource for each of its lists. */
export async function connectFile(src: string, storeKey?: string): Promise<Connection> {
  const provider = localProvider(src, { name: storeKey });
  const resources = Object.entries(await provider.getSeed()).map(([name, rows]) => ({
    name,
    fields: [],
    recordRepresentation: guessRepresentation(rows[0]),
    views: { list: {}, show: {}, create: {}, edit: {} },
  }));
  return { provider, resources };
}
