import { keepPreviousData } from '@tanstack/query-core';
import { property } from 'lit/decorators.js';
import { QueryController } from '../../controllers/query-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { singular } from '../../data/values/inflection.js';
import { getPath } from '../../data/values/paths.js';
import {
  isId,
  type DataRecord,
  type Identifier,
  type ListResult,
  type Pagination,
  type Values,
} from '../../data/contract/types.js';
import { referenceMany } from '../../field-types/reference-list.js';
import { fieldTypes } from '../../field-types/registry.js';
import { ListStore, type ListOptions } from '../../state/list/list-store.js';
import { define } from '../base/define.js';
import { RelationField, type RelationDefinition } from './relation-field.js';

fieldTypes.defineBuiltIn({ 'reference-many-to-many': referenceMany });

/** Where a row's join record is found: `source="through.date"`. */
const JOIN = 'through.';

/** The join record is not enumerable, so that a write of the row does not send it. */
const withJoin = (record: DataRecord, join: DataRecord): DataRecord =>
  Object.defineProperty({ ...record }, 'through', { value: join, enumerable: false });

/**
 * The records that a join table links to this one, 25 to a page by default. `filter` and `sort` apply to
 * the join table, and a child field reads the join row with a source such as `through.date`.
 *
 * @slot - Fields, or elements that draw the list, such as `<strato-chips>`.
 * @slot row-actions - Copied to the end of each row.
 * @slot pagination - Replaces the pager.
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class StratoReferenceManyToManyField extends RelationField {
  /** The resource of the join table. */
  @property() through?: ResourceName;
  /** Its two keys, to this resource and to the reference: `band_id,venue_id`. By default from their names. */
  @property() using?: string;
  /** The most join rows to fetch at once. Paging fetches more. 100 by default. */
  @property({ type: Number, attribute: 'join-limit' }) joinLimit?: number;

  protected readonly store = new ListStore();
  #identity?: string;
  /** Join rows may stay while their successors load, but never those of another record. */
  #hasLoaded = false;
  /** The server's own limit on a page, once a short reply has shown it. */
  #cap = Infinity;

  readonly #joins = new QueryController<DataRecord[]>(this, () => {
    const field = this.settings;
    if (!field || !this.#begin(field)) return undefined;
    return {
      method: 'getManyReference',
      resource: field.through as string,
      params: this.#params(this.#block),
      options: { ...(this.#hasLoaded && { placeholderData: keepPreviousData }), ...field.queryOptions },
    };
  });

  protected get typeName(): string {
    return 'reference-many-to-many';
  }

  protected get needs(): string[] {
    return ['reference', 'through'];
  }

  protected override get listOptions(): ListOptions {
    return { ...super.listOptions, sortPrefix: JOIN };
  }

  get #keys(): string[] {
    const { using, reference } = this.settings!;
    const given = String(using ?? '').split(',');
    return [this.scope.resource ?? '', reference!].map(
      (name, at) => given[at]?.trim() || `${singular(name)}_id`,
    );
  }

  get #parentId(): unknown {
    return getPath(this.scope.record, this.settings!.source || 'id');
  }

  /** The page of join rows that holds the list's page: a whole number of the list's pages. */
  get #block(): Pagination {
    const { page, perPage } = this.store.params;
    const limit = this.settings!.count ? 1 : Math.min(Number(this.settings!.joinLimit ?? 100), this.#cap);
    const pages = Math.max(1, Math.floor(limit / perPage));
    return { page: Math.ceil(page / pages), perPage: pages * perPage };
  }

  #params(pagination: Pagination): Values {
    const { sort, order, filter } = this.store.params;
    return {
      target: this.#keys[0],
      id: this.#parentId,
      pagination,
      sort: { field: sort.replace(JOIN, ''), order },
      filter: { ...filter, ...this.settings!.filter },
    };
  }

  /** Starts again for another record or other options. Returns whether there is anything to ask for. */
  #begin({ through, filter, sort, order, perPage, count }: RelationDefinition): boolean {
    const identity = JSON.stringify([this.#parentId, through, filter, sort, order, perPage, count]);
    if (identity !== this.#identity) {
      this.#identity = identity;
      this.#hasLoaded = false;
      this.store.reset({
        sort: JOIN + (sort ?? 'id'),
        order: order ?? (sort ? 'ASC' : 'DESC'),
        perPage: perPage ?? (count ? 1 : 25),
      });
    }
    return isId(this.#parentId);
  }

  #targetId(join: DataRecord): Identifier | undefined {
    const id = getPath(join, this.#keys[1]!);
    if (id === undefined)
      this.warn(`the join rows have no "${this.#keys[1]}". Name their keys with using="a_id,b_id".`);
    return isId(id) ? id : undefined;
  }

  protected override mayRead({ reference }: RelationDefinition): boolean {
    return this.admin.can('list', reference!);
  }

  protected retry(): void {
    for (const name of [this.settings!.through as string, this.settings!.reference])
      void this.admin.queries.refresh(name);
  }

  readonly #readPage = async (pagination: Pagination): Promise<ListResult> => {
    const { gateway, queries } = this.admin;
    const { through, reference, queryOptions } = this.settings!;
    const meta = queryOptions?.meta;
    const params = { ...(meta && { meta }), ...this.#params(pagination) };
    const reply = await gateway.call<ListResult>('getManyReference', through as string, params);
    const ids = reply.data.flatMap((join) => this.#targetId(join) ?? []);
    return { ...reply, data: await queries.lookup.load(reference!, ids, meta) };
  };

  protected override load({ reference: resource = '', count, queryOptions }: RelationDefinition): void {
    const { store } = this;
    const { data: block, total, pageInfo, error, isFetching, isPlaceholderData } = this.#joins;
    store.readPage = this.#readPage;
    if (!isId(this.#parentId)) return store.publish({ resource, data: [], total: 0 });
    // The rows on screen stay until the next ones are complete.
    const wait = (failure: unknown) =>
      store.publish({
        ...(this.#hasLoaded && !failure && store.content),
        resource,
        error: failure,
        isFetching: !failure,
        isStale: true,
      });
    if (!block || isPlaceholderData) return wait(error);

    const { page, perPage } = store.params;
    const asked = this.#block;
    const offset = (asked.page - 1) * asked.perPage;
    const hasMore = pageInfo?.hasNextPage ?? offset + block.length < (total ?? 0);
    const isPending = this.admin.writes.effects(this.settings!.through as string).length > 0;
    if (hasMore && block.length < asked.perPage && asked.perPage > perPage && !isPending && !isFetching) {
      this.#cap = block.length;
      void this.updateComplete.then(() => this.requestUpdate());
      return wait(error);
    }
    const start = (page - 1) * perPage - offset;
    const joins = block.slice(start, start + perPage);
    if (!joins.length && page > 1) {
      const last = Math.ceil((total ?? 0) / perPage);
      void this.updateComplete.then(() => store.setPage(last > 0 && last < page ? last : 1));
      return wait(error);
    }
    const rows = joins.flatMap((join) => {
      const id = this.#targetId(join);
      if (id === undefined) return [];
      return { join, id, result: count ? undefined : this.references.read(resource, id, queryOptions?.meta) };
    });
    const failure = rows.find(({ result }) => result?.status === 'error')?.result?.error;
    if (failure || rows.some(({ result }) => result?.status === 'loading')) return wait(failure);
    this.#hasLoaded = true;
    store.publish({
      resource,
      data: rows.map(({ join, id, result }) => withJoin(result?.record ?? { id }, join)),
      total,
      pageInfo: pageInfo && { hasNextPage: hasMore || start + perPage < block.length },
      error,
      isFetching,
    });
  }
}

define('strato-reference-many-to-many-field', StratoReferenceManyToManyField);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-many-to-many-field': StratoReferenceManyToManyField;
  }
}
