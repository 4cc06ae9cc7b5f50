import chevronLeft from 'lucide/dist/esm/icons/chevron-left.mjs';
import chevronRight from 'lucide/dist/esm/icons/chevron-right.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import { QueryController } from '../../controllers/query-controller.js';
import { traitsOf } from '../../data/contract/traits.js';
import type { DataRecord, ListResult, SortOrder, Values } from '../../data/contract/types.js';
import { findNeighbours, type Neighbours } from '../../state/list/find-neighbours.js';
import { DEFAULT_LIST_PARAMS, readParams, sortsOf } from '../../state/list/list-params.js';
import type { PageReader } from '../../state/list/read-all.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon, type IconNode } from '../../ui/icon.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';

/**
 * Links to the previous and the next record, in the order and under the filter that the user left the resource's
 * list in. It is absent for a record that the list does not have.
 *
 * @csspart button - A link.
 * @csspart position - The record's place in the list.
 */
export class StratoRecordPager extends ConditionalElement {
  static override styles = [
    buttonStyles,
    css`
      div {
        display: flex;
        align-items: center;
        gap: 4px;
      }
      [part='position'] {
        margin-inline-end: 4px;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  /** The field to sort by, in place of the list's. */
  @property() sort?: string;
  /** That sort's direction. */
  @property() order?: SortOrder;
  /** Narrows the records further. */
  @property({ type: Object }) filter?: Values;

  /** Where the record that the user has just stepped to should be. */
  #expected?: { id: string; index: number };

  readonly #query = new QueryController<Neighbours | null>(this, () => {
    const { admin } = this;
    const { resource, record, shared } = this.scope;
    if (!resource || !record || !admin.can('list', resource)) return undefined;
    const list =
      this.closest('strato-resource')?.querySelector<HTMLElementTagNameMap['strato-list']>(
        ':scope > strato-list',
      );
    const { sort, order, perPage, filterDefaultValues, storeKey = resource } = list ?? {};
    const defaults = readParams(
      { sort, order, perPage, filter: fill(this, filterDefaultValues) },
      DEFAULT_LIST_PARAMS,
    );
    const kept = readParams(
      admin.preferences.get(`lists.${storeKey.replaceAll('.', '%2E')}.params`),
      defaults,
    );
    const sorts = this.sort ? [{ field: this.sort, order: this.order ?? 'ASC' }] : sortsOf(kept);
    const hasSorts = sorts.length > 1 && traitsOf(admin.gateway.provider, resource).supportMultiSort === true;
    const filter = { ...kept.filter, ...fill(this, list?.filter), ...shared, ...fill(this, this.filter) };
    const params = { filter, sort: sorts[0], ...(hasSorts && { sorts }) };
    const options = { meta: list?.queryOptions?.meta, staleTime: 30_000 };
    const readPage: PageReader = (pagination, _, other) =>
      admin.queries.fetch({
        method: 'getList',
        resource,
        params: { ...params, pagination, ...(other && { sort: other, sorts: undefined }) },
        options,
      }) as Promise<ListResult>;
    const { id, index = 0 } = this.#expected ?? {};
    const page = id === String(record.id) ? Math.floor(index / kept.perPage) + 1 : kept.page;
    return {
      method: 'findNeighbours',
      resource,
      params: { ...params, id: record.id },
      read: async () => ({
        data:
          (await findNeighbours(Object.assign(readPage, { sorts }), record.id, { ...kept, page })) ?? null,
      }),
    };
  });

  #renderLink(record: DataRecord | undefined, index: number, key: string, glyph: IconNode): unknown {
    const { admin } = this;
    const route = admin.route();
    const views =
      route?.kind === 'resource' && route.view === 'show' ? (['show'] as const) : (['edit', 'show'] as const);
    const to = record && admin.linkTo(this.scope.resource!, views, record);
    // The open tab stays open.
    const { search } = admin.router.location;
    const address = to && (search ? `${to}?${search}` : to);
    const label = this.t(key);
    return html`<a
      class="button square"
      part="button"
      role="link"
      href=${address ? admin.router.href(address) : nothing}
      data-route=${address ?? nothing}
      aria-disabled=${!address}
      aria-label=${label}
      title=${label}
      @click=${() => (this.#expected = record && { id: String(record.id), index })}
      >${icon(glyph, 'directional')}</a
    >`;
  }

  protected render(): unknown {
    const { data } = this.#query;
    if (!data) return nothing;
    const { index, total, previous, next } = data;
    const number = (value: number) => this.i18n.numberFormat().format(value);
    const position =
      total === undefined
        ? number(index + 1)
        : this.t('strato.pager.position', { position: number(index + 1), total: number(total) });
    return html`<div>
      <span class="muted" part="position">${position}</span>
      ${this.#renderLink(previous, index - 1, 'strato.pager.previous', chevronLeft)}
      ${this.#renderLink(next, index + 1, 'strato.pager.next', chevronRight)}
    </div>`;
  }
}

define('strato-record-pager', StratoRecordPager);

declare global {
  interface HTMLElementTagNameMap {
    'strato-record-pager': StratoRecordPager;
  }
}
