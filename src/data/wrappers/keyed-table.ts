/** One resource of a provider, whose records are told apart by other fields than `id`. */
import { ProviderError } from '../contract/call-provider.js';
import { errorStatus, HttpError } from '../contract/errors.js';
import { inParallel } from '../contract/in-parallel.js';
import { idOf, partsOf } from '../contract/keys.js';
import { traitsOf } from '../contract/traits.js';
import {
  sameId,
  type DataProvider,
  type DataRecord,
  type Identifier,
  type Values,
} from '../contract/types.js';
import type * as Data from '../contract/types.js';

/** In-memory and GraphQL providers report a missing record with no status. */
const mayBeMissing = (error: unknown) =>
  errorStatus(error) === undefined
    ? (error as Error | undefined)?.name === 'Error'
    : [200, 400, 404, 410].includes(errorStatus(error)!);

export class KeyedTable {
  /** What every call tells a provider that can make use of the key. */
  readonly marks: Data.CallParams;
  /** By our id, the `id` that a row came with. It goes back in a write, and may be what the provider finds it by. */
  readonly #ownIds = new Map<string, Identifier>();
  /** What the provider finds a record by. It is not known until a row shows it. */
  #addressedBy?: 'key' | 'own id';

  constructor(
    readonly base: DataProvider,
    readonly resource: string,
    readonly key: readonly string[],
    private readonly isTrusted: boolean,
  ) {
    this.marks = traitsOf(base, resource).supportPrimaryKey === true ? { primaryKey: key } : {};
    if (isTrusted || key.includes('id')) this.#addressedBy = 'key';
  }

  get isAddressedByKey(): boolean {
    return this.#addressedBy === 'key';
  }

  /** The key's fields, with the values that an id holds. */
  filterFor(id: Identifier): Values {
    const parts = partsOf(id, this.key);
    if (!parts) throw this.#missing(id);
    return Object.fromEntries(this.key.map((field, index) => [field, parts[index]]));
  }

  /** The rows with their ids. Two that share one would be edited for each other, so that is refused. */
  identify(rows: Values[]): DataRecord[] {
    if (!Array.isArray(rows)) return rows;
    const seen = new Set<string>();
    const setting = `primary-key="${this.key.join(', ')}"`;
    return rows.map((row) => {
      const id = idOf(row, this.key);
      if (id == null)
        throw new ProviderError(
          `A record of "${this.resource}" has no value for ${setting}. It has: ${Object.keys(row).join(', ')}.`,
        );
      if (seen.has(String(id)))
        throw new ProviderError(
          `${setting} does not tell the records of "${this.resource}" apart: two have ${id}.`,
        );
      seen.add(String(id));
      if (row.id == null) this.#addressedBy ??= 'key';
      else this.#ownIds.set(String(id), row.id as Identifier);
      return { ...row, id };
    });
  }

  /** A write's reply may hold only a part of the record, or only the id that the provider was given. */
  identifyWritten(row: Values | undefined, sent: Values): DataRecord {
    if (idOf(row, this.key) != null) return this.identify([row!])[0]!;
    const { id, ...fields } = row ?? {};
    const given = id != null && partsOf(id, this.key) && this.filterFor(id as Identifier);
    return this.identify([{ ...given, ...sent, ...fields }])[0]!;
  }

  /** The record as the provider keeps it. */
  stored({ id, ...fields }: Values): Values {
    const own = this.#ownIds.get(String(id));
    if (this.key.includes('id'))
      return id == null ? fields : { ...fields, id: partsOf(id, this.key)?.[this.key.indexOf('id')] ?? id };
    // Some providers add the key as `id` by themselves.
    return own === undefined || sameId(own, id) ? fields : { id: own, ...fields };
  }

  listParams<Params extends Data.GetListParams>(params: Params): Params {
    const { key, base, resource } = this;
    const { supportMultiSort, filterOperators } = traitsOf(base, resource);
    const sorts = (params.sorts ?? (params.sort ? [params.sort] : [])).flatMap((sort) =>
      sort.field === 'id' ? key.map((field) => ({ ...sort, field })) : sort,
    );
    const suffixes = ['', ...Object.values(filterOperators ?? {})];
    const filter = Object.entries(params.filter ?? {}).flatMap(([name, value]) => {
      if (!suffixes.some((suffix) => name === `id${suffix}`)) return [[name, value]];
      if (key.length < 2) return [[key[0] + name.slice(2), value]];
      if (name === 'id' && !Array.isArray(value)) return Object.entries(this.filterFor(value as Identifier));
      throw new ProviderError(
        `"${resource}" has a composite key, so it cannot be filtered by "${name}" in this way.`,
      );
    });
    return {
      ...params,
      ...this.marks,
      ...(params.filter && { filter: Object.fromEntries(filter) }),
      ...(sorts[0] && { sort: sorts[0] }),
      ...(sorts[1] && supportMultiSort === true && { sorts }),
    };
  }

  async findInList(id: Identifier, { meta }: Data.CallParams): Promise<DataRecord | undefined> {
    return (await this.#list({ id }, 25, { meta })).find((row) => sameId(row.id, id));
  }

  async getOne(params: Data.GetOneParams): Promise<Data.Result<DataRecord>> {
    const { id } = params;
    this.filterFor(id);
    const read = async (address: Identifier | undefined) => {
      if (address === undefined) return undefined;
      const reply = await this.base
        .getOne(this.resource, { ...params, ...this.marks, id: address })
        .catch((error: unknown) =>
          mayBeMissing(error) && !this.isTrusted ? undefined : Promise.reject(error),
        );
      // The provider may have taken the key for another record's id.
      if (!reply?.data || !(this.isTrusted || sameId(idOf(reply.data, this.key), id))) return undefined;
      return { ...reply, data: this.identifyWritten(reply.data, this.filterFor(id)) };
    };
    const isOwn = this.#addressedBy === 'own id';
    const direct = await read(isOwn ? this.#ownIds.get(String(id)) : id);
    if (direct && !sameId(this.#ownIds.get(String(id)), id)) this.#addressedBy ??= 'key';
    if (direct) return direct;
    const row = this.isTrusted ? undefined : await this.findInList(id, params);
    if (!row) throw this.#missing(id);
    const byOwn = await read(this.#ownIds.get(String(id)));
    if (byOwn) this.#addressedBy = 'own id';
    return byOwn ?? { data: row };
  }

  /** The provider may have no filter for several keys, so whatever the list does not bring is fetched by itself. */
  async getMany({ ids, ...params }: Data.GetManyParams): Promise<Data.Result<DataRecord[]>> {
    const orNone =
      <Value>(none: Value) =>
      (error: unknown) =>
        mayBeMissing(error) ? none : Promise.reject(error);
    const isListed = this.key.length < 2 && ids.length > 0;
    if (isListed && this.isTrusted)
      return {
        data: this.identify((await this.base.getMany(this.resource, { ...params, ...this.marks, ids })).data),
      };
    const listed = isListed ? await this.#list({ id: ids }, ids.length, params).catch(orNone([])) : [];
    const found = new Map(listed.map((row) => [String(row.id), row]));
    const rows = await inParallel(
      ids,
      async (id) =>
        found.get(String(id)) ?? (await this.getOne({ ...params, id }).catch(orNone(undefined)))?.data,
    );
    return { data: rows.filter((row) => row !== undefined) };
  }

  /** The id under which the provider knows a record. */
  async addressOf({ id, meta }: Data.DeleteParams): Promise<Identifier> {
    const isKnown = this.isAddressedByKey || (this.#addressedBy && this.#ownIds.has(String(id)));
    if (!isKnown) await this.getOne({ id, meta });
    return this.#addressedBy === 'own id' ? this.#ownIds.get(String(id))! : id;
  }

  async #list(filter: Values, perPage: number, params: Data.ReadParams): Promise<DataRecord[]> {
    const query = this.listParams({
      ...params,
      filter,
      sort: { field: 'id', order: 'ASC' },
      pagination: { page: 1, perPage },
    });
    return this.identify((await this.base.getList(this.resource, query)).data);
  }

  #missing(id: Identifier): HttpError {
    return new HttpError(`There is no record "${id}" in "${this.resource}".`, 404);
  }
}
