import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { isId, type DataRecord, type Identifier, type ListResult } from '../../data/contract/types.js';
import { readAll } from '../../state/list/read-all.js';
import type { Services } from '../../state/services.js';

export interface Resolver {
  /** The ids of the records that a cell may mean. */
  idsFor(value: Identifier): Identifier[];
  find(id: unknown): DataRecord | undefined;
}

/** No provider can be asked for a record by its name, so names are compared here, among this many records. */
const MOST_NAMES = 50_000;

const fold = (name: unknown) => String(name).normalize().trim().toLowerCase();

/** Finds records by id and by name. Where a value is both, `prefersNames` decides. */
export async function referenceResolver(
  admin: Pick<Services, 'gateway' | 'queries' | 'resources'>,
  { reference: resource = '' }: FieldDefinition,
  values: unknown[],
  prefersNames: boolean,
  signal: AbortSignal,
): Promise<Resolver> {
  const wanted = [...new Set(values.filter(isId))];
  const byId = new Map<string, DataRecord>();
  const byName = new Map<string, Identifier[]>();
  // A server with numeric ids may refuse to look up a name, and then the names are all that is left to try.
  const found = prefersNames ? [] : await admin.queries.lookup.load(resource, wanted).catch(() => []);
  for (const record of found) byId.set(String(record.id), record);
  if (wanted.some((value) => !byId.has(String(value)))) {
    const { records } = await readAll(
      (pagination) =>
        admin.gateway.call<ListResult>('getList', resource, {
          pagination,
          sort: { field: 'id', order: 'ASC' },
          filter: {},
        }),
      { limit: MOST_NAMES, signal },
    );
    for (const record of records) {
      const name = admin.resources.represent(resource, record);
      byId.set(String(record.id), record);
      for (const key of [`=${name}`, `~${fold(name)}`]) {
        if (!byName.has(key)) byName.set(key, []);
        byName.get(key)!.push(record.id);
      }
    }
  }
  const find = (id: unknown) => byId.get(String(id));
  const idsFor = (value: Identifier) => {
    const id = find(value)?.id;
    const named = byName.get(`=${value}`) ?? byName.get(`~${fold(value)}`);
    return id === undefined || (prefersNames && named) ? (named ?? []) : [id];
  };
  return { idsFor, find };
}
