import { QueryController } from '../../controllers/query-controller.js';
import { idOf } from '../../data/values/ids.js';
import { getPath } from '../../data/values/paths.js';
import { queryRecords } from '../../data/local/query-records.js';
import { isId, sameId, type DataRecord, type Identifier } from '../../data/contract/types.js';
import { referenceArray } from '../../field-types/reference-list.js';
import { fieldTypes } from '../../field-types/registry.js';
import { ListStore } from '../../state/list/list-store.js';
import type { LookupResult } from '../../state/queries/record-lookup.js';
import { define } from '../base/define.js';
import { RelationField, type RelationDefinition } from './relation-field.js';

fieldTypes.defineBuiltIn({ 'reference-array': referenceArray });

const idsIn = (record: DataRecord, source: string): Identifier[] =>
  [getPath(record, source)].flat().map(idOf).filter(isId);

/**
 * The records that an array of ids points to, as chips in the order of the ids. It filters, sorts and pages
 * them in the browser, 1,000 to a page by default.
 *
 * @slot - Fields for each chip, or elements that draw the list, such as `<strato-table>`.
 * @slot pagination - Replaces the pager.
 * @csspart label - The label.
 * @csspart value - The value.
 * @csspart chip - A chip.
 */
export class StratoReferenceArrayField extends RelationField {
  protected readonly store = new ListStore();
  #identity?: string;

  /** Lookups are shared with the whole page and take only `meta`, so other options need a query of their own. */
  readonly #query = new QueryController<DataRecord[]>(this, () => {
    const { reference, source = '', queryOptions: options = {} } = this.settings ?? {};
    if (!reference || Object.keys(options).every((key) => key === 'meta')) return undefined;
    const ids = [...new Set(idsIn(this.scope.record!, source))];
    return ids.length > 0 && { method: 'getMany', resource: reference, params: { ids }, options };
  });

  protected get typeName(): string {
    return 'reference-array';
  }

  protected get needs(): string[] {
    return ['source', 'reference'];
  }

  protected override get isTabular(): boolean {
    return false;
  }

  protected retry(): void {
    void this.admin.queries.refresh(this.settings?.reference);
  }

  #read({ reference, queryOptions = {} }: RelationDefinition, id: Identifier): LookupResult {
    if (Object.keys(queryOptions).every((key) => key === 'meta')) {
      return this.references.read(reference!, id, queryOptions.meta);
    }
    const { data, error, isPending } = this.#query;
    const record = data?.find((one) => sameId(one.id, id));
    return { status: isPending ? 'loading' : record ? 'found' : error ? 'error' : 'missing', record, error };
  }

  protected override load(field: RelationDefinition, record: DataRecord): void {
    const { store } = this;
    const { reference: resource = '', sort = '', order = 'ASC', perPage = 1000 } = field;
    const identity = JSON.stringify([record.id, resource, sort, order, perPage]);
    if (identity !== this.#identity) store.reset({ sort, order, perPage });
    this.#identity = identity;

    const ids = idsIn(record, field.source);
    const results = ids.map((id) => this.#read(field, id));
    const error = results.find(({ status }) => status === 'error')?.error;
    if (error || results.some(({ status }) => status === 'loading')) {
      return store.publish({ resource, error, isFetching: !error });
    }
    // A record that is gone keeps its place, and is shown by its id.
    const records = results.map((result, index) => result.record ?? { id: ids[index]! });
    const { params } = store;
    const query = {
      filter: { ...params.filter, ...field.filter },
      sort: { field: params.sort, order: params.order },
    };
    store.readPage = async (pagination) => queryRecords(records, { ...query, pagination });
    const page = queryRecords(records, { ...query, pagination: params });
    if (page.data.length || params.page === 1) return store.publish({ resource, ...page });
    store.setPage(1);
    this.load(field, record);
  }
}

define('strato-reference-array-field', StratoReferenceArrayField);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-array-field': StratoReferenceArrayField;
  }
}
