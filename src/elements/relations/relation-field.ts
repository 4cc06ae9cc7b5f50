import { css, html, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { errorText } from '../../data/contract/errors.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { DataRecord, SortOrder, Values } from '../../data/contract/types.js';
import type { ListOptions, ListStore } from '../../state/list/list-store.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { color, radius } from '../../ui/tokens.js';
import { FieldElement } from '../detail/field-element.js';
import '../list/chips.js';
import { hasOwnLayout } from '../list/list-children.js';
import { SKELETON } from '../list/list-layout.js';
import '../list/pagination.js';
import '../list/table.js';
import './relation.js';

/** The options of every relation that stands for several records. */
export interface RelationDefinition extends FieldDefinition {
  filter?: Values;
  sort?: string;
  order?: SortOrder;
  perPage?: number;
  link?: 'edit' | 'show' | 'none';
  count?: boolean;
  queryOptions?: QueryOptions<DataRecord[]>;
}

/** The base of the fields that give their children a list of related records. */
export abstract class RelationField extends FieldElement {
  static override styles: CSSResultGroup = [
    FieldElement.styles,
    buttonStyles,
    css`
      .frame {
        overflow: clip;
        border: 1px solid ${color.border};
        border-radius: calc(${radius} + 2px);
      }
      .frame strato-table:last-child {
        margin-block-end: -1px;
      }
      .line,
      .actions {
        display: flex;
        align-items: center;
        gap: 8px;
      }
      .line {
        --chips-wrap: nowrap;
      }
      .line strato-chips {
        min-inline-size: 0;
        overflow: clip;
        overflow-clip-margin: 2px;
      }
      .actions {
        flex-wrap: wrap;
      }
      .foot {
        margin-block-start: 8px;
      }
      [role='alert'] {
        color: ${color.danger};
      }
    `,
  ];

  /** The resource of the related records. */
  @property() reference?: ResourceName;
  /** Narrows the related records. */
  @property({ type: Object }) filter?: Values;
  /** The field that orders them at first. */
  @property() sort?: string;
  /** That order's direction. */
  @property() order?: SortOrder;
  /** Records on a page. */
  @property({ type: Number, attribute: 'per-page' }) perPage?: number;
  /** The view that each record links to. By default edit, or show if there is no edit view. */
  @property() link?: 'edit' | 'show' | 'none';
  /** Shows only how many there are. */
  @property({ type: Boolean }) count?: boolean;
  /** Options for its queries, such as `meta`. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: QueryOptions<DataRecord[]>;
  /** @internal It has one line to fill. */
  @property({ attribute: false }) inCell?: boolean;

  protected abstract readonly store: ListStore;
  /** The definition as of this update, for controllers to read. `undefined` while it may fetch nothing. */
  protected settings?: RelationDefinition;

  constructor() {
    super();
    this.addController({ hostUpdate: () => void (this.settings = this.#readSettings()) });
    new StoreController(this, () => this.store);
    new ScopeProvider(this, () => ({
      resource: this.settings?.reference,
      list: this.store,
      dormant: !this.settings,
      record: undefined,
      form: undefined,
      route: undefined,
    }));
  }

  /** The attributes that it cannot do without. */
  protected abstract get needs(): string[];

  /** Whether bare fields make a table, rather than chips, where there is room. */
  protected get isTabular(): boolean {
    return true;
  }

  protected get listOptions(): ListOptions {
    return { rowClick: this.settings?.link, selectable: false };
  }

  protected mayRead(_field: RelationDefinition): boolean {
    return true;
  }

  /** Publishes the related records to the store, if no controller does. */
  protected load(_field: RelationDefinition, _record: DataRecord): void {}

  protected abstract retry(): void;

  protected renderActions(): unknown {
    return nothing;
  }

  #readSettings(): RelationDefinition | undefined {
    if (!this.isLive) return undefined;
    const field = this.definition;
    const missing = this.needs.filter((name) => !field[name]);
    if (missing.length) return void this.warn(`needs ${missing.map((name) => `${name}="…"`).join(' and ')}.`);
    return this.mayRead(field)
      ? { ...field, filter: fill(this, field.filter as Values | undefined) }
      : undefined;
  }

  #renderEmpty({ emptyText, reference }: RelationDefinition): unknown {
    if (emptyText === undefined && this.inCell) return nothing;
    const text = this.t(emptyText ?? 'ra.navigation.no_results', {
      name: this.admin.resources.label(reference!),
    });
    return html`<span class="muted">${text}</span>`;
  }

  #renderRecords(field: RelationDefinition): unknown {
    const { store } = this;
    const { data, total } = store.content;
    const fields = field.children;
    const chips = html`<strato-chips exportparts="chip" .fields=${fields}></strato-chips>`;
    const own = hasOwnLayout(this) ? html`<slot></slot>` : undefined;
    if (this.inCell) {
      const rest = data && total ? total - data.length : 0;
      const more =
        rest > 0 ? html`<span class="muted">+${this.i18n.numberFormat().format(rest)}</span>` : nothing;
      return own ?? html`<div class="line">${chips}${more}</div>`;
    }
    const hasPages =
      store.hasNextPage || store.params.page > 1 || store.params.perPage !== store.defaults.perPage;
    const hasOwnPager = own && this.querySelector(':scope > strato-pagination:not([slot])');
    const isFramed = own ? this.querySelector(':scope > strato-table') : this.isTabular;
    const table = html`<strato-table
      exportparts="table, header-cell, row, cell"
      .fields=${fields}
      .owner=${this.content.owner}
    ></strato-table>`;
    return html`<div class=${isFramed ? 'frame' : ''}>
      ${own ?? (this.isTabular ? table : chips)}
      ${hasPages && !hasOwnPager ? html`<slot name="pagination"><strato-pagination></strato-pagination></slot>` : nothing}
    </div>`;
  }

  protected override renderValue(_: FieldDefinition, record: DataRecord): unknown {
    const { settings: field, store } = this;
    if (!field) return nothing;
    store.configure(this.listOptions);
    this.load(field, record);
    const { data, total, error } = store.content;
    const failure = error
      ? html`<div class="actions">
          <span role="alert" dir="auto">${errorText(error) || this.t('ra.notification.http_error')}</span>
          <button class="button quiet" @click=${() => this.retry()}>${this.t('strato.shell.retry')}</button>
        </div>`
      : nothing;
    if (error && !data) return failure;
    if (field.count) {
      const suffix = total === undefined && store.hasNextPage ? '+' : '';
      return data ? this.i18n.numberFormat().format(total ?? data.length) + suffix : SKELETON;
    }
    return html`${failure}${store.isEmpty ? this.#renderEmpty(field) : this.#renderRecords(field)}
    ${this.inCell ? nothing : this.renderActions()}`;
  }
}
