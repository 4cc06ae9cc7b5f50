import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ListController } from '../../controllers/list-controller.js';
import { getPath } from '../../data/values/paths.js';
import { isId, type Identifier } from '../../data/contract/types.js';
import { referenceMany } from '../../field-types/reference-list.js';
import { fieldTypes } from '../../field-types/registry.js';
import type { ListOptions } from '../../state/list/list-store.js';
import '../actions/create-button.js';
import { renderDefaultDelete } from '../actions/default-delete.js';
import { define } from '../base/define.js';
import { renderSelectionBar } from '../list/selection-bar.js';
import { RelationField, type RelationDefinition } from './relation-field.js';

fieldTypes.defineBuiltIn({ 'reference-many': referenceMany });

/**
 * The records of another resource that point to this one, newest first, 25 to a page by default. With no
 * children it is a table of that resource's columns, or chips in a table cell.
 *
 * @slot - Fields, or elements that draw the list, such as `<strato-chips>`.
 * @slot actions - Replaces the Create button.
 * @slot bulk-actions - Replaces the buttons that act on the selection.
 * @slot row-actions - Copied to the end of each row.
 * @slot pagination - Replaces the pager.
 * @fires strato-list-change - The page or sort changed.
 * @fires strato-selection-change - Rows were ticked or unticked.
 * @csspart label - The label.
 * @csspart value - The value.
 * @csspart bulk-actions - The bar that shows while rows are ticked.
 */
export class StratoReferenceManyField extends RelationField {
  /** The field of the related records that holds this record's `source`, which is `id` by default. */
  @property() target?: string;
  /** It has no Create button. */
  @property({ type: Boolean, attribute: 'no-create' }) noCreate?: boolean;
  /** Rows have no checkboxes. */
  @property({ type: Boolean, attribute: 'no-select' }) noSelect?: boolean;

  readonly #list: ListController = new ListController(this, () => {
    const id = this.#parentId;
    if (id === undefined) return undefined;
    const { reference, target, filter, sort, order, perPage, count, queryOptions: options } = this.settings!;
    return {
      method: 'getManyReference',
      resource: reference!,
      params: { target, id },
      defaults: { sort, order: order ?? (sort ? 'ASC' : 'DESC'), perPage: perPage ?? (count ? 1 : 25) },
      filter,
      options,
    };
  });

  protected readonly store = this.#list.store;

  get #parentId(): Identifier | undefined {
    const id = this.settings && getPath(this.scope.record, this.settings.source || 'id');
    return isId(id) ? id : undefined;
  }

  protected get typeName(): string {
    return 'reference-many';
  }

  protected get needs(): string[] {
    return ['reference', 'target'];
  }

  protected override get listOptions(): ListOptions {
    const { target, noSelect } = this.settings!;
    return {
      ...super.listOptions,
      selectable: !noSelect && !this.inCell,
      shared: { [target as string]: this.#parentId },
    };
  }

  protected override mayRead({ reference }: RelationDefinition): boolean {
    return this.admin.can('list', reference!);
  }

  /** Nothing can point to a record that has no key. */
  protected override load({ reference }: RelationDefinition): void {
    if (this.#parentId === undefined) this.store.publish({ resource: reference!, data: [], total: 0 });
  }

  protected retry(): void {
    this.#list.retry();
  }

  protected override renderActions(): unknown {
    const { admin, store } = this;
    const canCreate = !this.settings!.noCreate && this.#parentId !== undefined;
    return html`<div class="actions foot">
      <slot name="actions"
        >${canCreate ? html`<strato-create-button variant="default"></strato-create-button>` : nothing}</slot
      >
      ${renderSelectionBar(admin, store, renderDefaultDelete(admin))}
    </div>`;
  }
}

define('strato-reference-many-field', StratoReferenceManyField);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-many-field': StratoReferenceManyField;
  }
}
