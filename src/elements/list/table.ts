import arrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import arrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { SchemaController } from '../../controllers/schema-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { FieldDefinition } from '../../data/field-definition.js';
import { fillPattern } from '../../data/paths.js';
import type { DataRecord } from '../../data/types.js';
import '../../field-types/basic.js';
import { displayValue } from '../../field-types/display.js';
import { fieldTypes } from '../../field-types/registry.js';
import { emit } from '../../state/events.js';
import type { ListStore } from '../../state/list/list-store.js';
import { controlStyles } from '../../ui/control.styles.js';
import { safeUrl } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';
import { tableStyles } from './table.styles.js';

const checked = (event: Event) => (event.target as HTMLInputElement).checked;

/**
 * Draws the list in scope as a table. Its columns are its child fields, else the resource's, else a guess.
 *
 * @fires strato-row-click - A row was clicked. Cancel it to stay.
 * @csspart table - The table.
 */
export class StratoTable extends StratoElement {
  static override styles = [controlStyles, tableStyles];

  /** The columns, in place of child fields. */
  @property({ attribute: false }) fields?: FieldDefinition[];
  /** Where a row leads, such as `/invoices/{id}/`. By default, to the record's edit or show view. */
  @property({ attribute: 'row-href' }) rowHref?: string;

  readonly #children = new ChildrenController(this);
  readonly #references = new ReferencesController(this);
  readonly #list = new StoreController<ListStore>(this, () => this.scope.list);
  readonly #schema = new SchemaController(this, () => {
    const content = this.#list.value?.content;
    return (
      content && !this.#declared.length && { resource: content.resource, view: 'list', records: content.data }
    );
  });

  constructor() {
    super();
    new StoreController(this, () => this.scope.list?.selection);
    new StoreController(this, () => fieldTypes);
    new ScopeProvider(this, () => ({ record: undefined }));
  }

  get #declared(): FieldDefinition[] {
    return this.fields ?? this.#children.fields;
  }

  #onRowClick(event: MouseEvent, record: DataRecord): void {
    const row = event.currentTarget as HTMLElement;
    const link = row.querySelector<HTMLElement>('.row-link');
    const control = (event.target as Element).closest('a, button, input, .tick');
    if (control ? control !== link : getSelection()?.type === 'Range') return;
    if (!control && link) return link.click();
    const detail = { resource: this.#list.value!.content.resource, id: record.id, record };
    if (!emit(this, 'strato-row-click', detail)) event.preventDefault();
  }

  #renderHeader(list: ListStore, field: FieldDefinition): unknown {
    const key = field.sortBy ?? field.source;
    const { sort, order } = list.params;
    const label = this.admin.resources.fieldLabel(list.content.resource, field);
    const direction = order === 'ASC' ? 'ascending' : 'descending';
    const arrow = key === sort ? icon(order === 'ASC' ? arrowUp : arrowDown) : nothing;
    return html`<th
      scope="col"
      class=${fieldTypes.get(field.type).align ?? ''}
      aria-sort=${key === sort ? direction : nothing}
    >
      ${field.noSort || !key ? label : html`<button @click=${() => list.setSort(key)}>${label} ${arrow}</button>`}
    </th>`;
  }

  #renderRow(list: ListStore, fields: FieldDefinition[], record: DataRecord): unknown {
    const { admin, i18n } = this;
    const { resource } = list.content;
    const route = this.rowHref ? undefined : admin.linkTo(resource, ['edit', 'show'], record);
    const href = this.rowHref
      ? safeUrl(fillPattern(this.rowHref, record, encodeURIComponent))
      : route && admin.router.href(route);
    const isSelected = list.selection.has(record.id);
    const cell = (field: FieldDefinition, index: number) => {
      const value = displayValue({
        field,
        record,
        resource,
        admin,
        i18n,
        references: this.#references,
        layout: 'cell',
      });
      const isLink = href && index === 0 && typeof value === 'string';
      return html`<td class=${fieldTypes.get(field.type).align ?? ''}>
        ${isLink ? html`<a class="row-link" href=${href} data-route=${route ?? nothing}>${value}</a>` : value}
      </td>`;
    };
    return html`<tr
      class="${href ? 'linked' : ''} ${isSelected ? 'selected' : ''}"
      @click=${(event: MouseEvent) => this.#onRowClick(event, record)}
    >
      <td class="tick">
        <input
          type="checkbox"
          aria-label=${this.t('ra.action.select_row')}
          .checked=${live(isSelected)}
          @change=${(event: Event) => list.selection.set([record.id], checked(event))}
        />
      </td>
      ${fields.map(cell)}
    </tr>`;
  }

  protected render(): unknown {
    const list = this.#list.value;
    if (!list) return nothing;
    const fields = this.#declared.length ? this.#declared : this.#schema.fields;
    const rows = fields && list.content.data;
    const ids = rows?.map(({ id }) => id) ?? [];
    const placeholder = html`<tr>
      <td colspan=${(fields?.length ?? 0) + 1}><span class="skeleton"></span></td>
    </tr>`;
    return html`<div class="scroller">
      <table part="table" aria-label=${this.admin.resources.label(list.content.resource)} aria-busy=${!rows}>
        <thead>
          <tr>
            <td class="tick">
              <input
                type="checkbox"
                aria-label=${this.t('ra.action.select_all')}
                .checked=${live(ids.length > 0 && ids.every((id) => list.selection.has(id)))}
                @change=${(event: Event) => list.selection.set(ids, checked(event))}
              />
            </td>
            ${fields?.map((field) => this.#renderHeader(list, field))}
          </tr>
        </thead>
        <tbody>
          ${rows ? rows.map((record) => this.#renderRow(list, fields, record)) : placeholder}
        </tbody>
      </table>
    </div>`;
  }
}

define('strato-table', StratoTable);

declare global {
  interface HTMLElementTagNameMap {
    'strato-table': StratoTable;
  }
}
