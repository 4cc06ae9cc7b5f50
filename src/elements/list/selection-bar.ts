import cross from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing } from 'lit';
import type { AdminState } from '../../state/admin-state.js';
import type { ListStore } from '../../state/list/list-store.js';
import { icon } from '../../ui/icon.js';

/**
 * How many rows are ticked, on any page, and the `bulk-actions` slot. The buttons stay in the page while
 * nothing is ticked, so that a write can tick again what it failed on.
 */
export function renderSelectionBar(
  admin: AdminState,
  list: ListStore,
  actions: unknown,
  limit?: number,
): unknown {
  const { selection, content } = list;
  const { data = [], total } = content;
  const hasMore = total === undefined ? list.hasNextPage || list.params.page > 1 : total > selection.size;
  const selectAll = () => admin.withFeature('select-all', ({ selectAll }) => selectAll(admin, list, limit));
  const label = admin.t('ra.action.unselect');
  return html`<div class="actions bulk" part="bulk-actions" ?hidden=${!selection.size}>
    <button class="button quiet square" aria-label=${label} title=${label} @click=${() => selection.clear()}>
      ${icon(cross)}
    </button>
    <span role="status">${admin.t('ra.action.bulk_actions', { smart_count: selection.size })}</span>
    ${
      hasMore && selection.size >= data.length
        ? html`<button class="button quiet" @click=${selectAll}>
            ${admin.t('strato.list.select_matches')}
          </button>`
        : nothing
    }
    <slot name="bulk-actions">${actions}</slot>
  </div>`;
}
