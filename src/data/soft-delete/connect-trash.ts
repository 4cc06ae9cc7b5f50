import type { Connection, DataSource } from '../providers/source.js';
import { addSoftDeleteBasedOnResource } from './based-on-resource.js';
import { addSoftDeleteInPlace } from './in-place.js';

/** Applies the `soft-delete` attribute. A provider that has a trash of its own keeps it. */
export function connectTrash(connection: Connection, { softDelete, resources }: DataSource): Connection {
  const { provider } = connection;
  if (softDelete !== 'resource' && softDelete !== 'in-place') {
    throw new Error(`soft-delete="${softDelete}" is unknown. Use one of: resource, in-place.`);
  }
  if ('softDelete' in provider) return connection;
  if (softDelete === 'in-place') {
    return { ...connection, provider: addSoftDeleteInPlace(provider, { '*': {} }, { resources }) };
  }
  return {
    provider: addSoftDeleteBasedOnResource(provider),
    resources: connection.resources?.filter(({ name }) => name !== 'deleted_records'),
  };
}
