import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { InputOptions } from '../../controllers/input-controller.js';
import { SchemaController } from '../../controllers/schema-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { singular } from '../../data/values/inflection.js';
import { deepEqual } from '../../data/values/paths.js';
import { sameId, type DataRecord, type SortOrder, type Values } from '../../data/contract/types.js';
import type { RelatedWrite } from '../../state/form/form-control.js';
import type { FormStore } from '../../state/form/form-store.js';
import { withoutUnparsed } from '../../state/form/without-unparsed.js';
import { define } from '../base/define.js';
import { isEditable } from '../form/input-template.js';
import '../form/input.js';
import { RowsElement } from '../form/rows-element.js';
import { RelatedRowsController, type Relation } from './related-rows-controller.js';
import { relatedOptions, renderLoadFailure } from './related-state.js';

/**
 * Edits the records that point to the form's record, as rows. They are saved with it in one undoable step.
 * With no children, a row has the inputs of the referenced resource.
 *
 * @slot - The inputs of one row, in any markup.
 * @fires input - The user has changed the rows.
 * @fires change - The user has finished a change.
 * @csspart label - The label.
 * @csspart control - The rows and the Add button.
 * @csspart row - One row.
 * @csspart description - The help text.
 * @csspart error - An error about the rows as a whole.
 */
export class StratoReferenceManyInput extends RowsElement {
  /** The resource of the rows. */
  @property() reference?: ResourceName;
  /** Their foreign key. By default, the singular of the form's resource with `_id`. */
  @property() target?: string;
  /** Narrows the rows that are edited. */
  @property({ type: Object }) filter?: Values;
  /** The field that orders them. `id` by default. */
  @property() sort?: string;
  /** `ASC` by default. */
  @property() order?: SortOrder;

  readonly #rows: RelatedRowsController = new RelatedRowsController(this, this.input, () => this.#relation);
  readonly #schema = new SchemaController(this, () => {
    const resource = this.#relation?.resource;
    return resource && !this.content.hasContent && !this.field?.children && { resource, view: 'create' };
  });

  override get definition(): FieldDefinition {
    const field = super.definition;
    return { ...field, source: field.source || 'id' };
  }

  protected get typeName(): string {
    return 'reference-many';
  }

  protected get holder(): { form: FormStore | undefined; path: string } {
    return { form: this.input.form, path: this.input.path };
  }

  protected get rowFields(): FieldDefinition[] {
    const fields = this.field?.children ?? this.#schema.fields ?? [];
    const { target } = this.#relation ?? {};
    return fields.filter(
      (one) => isEditable(one) && one.source !== target && !one.type.startsWith('reference-many'),
    );
  }

  protected override get isLocked(): boolean {
    return this.#rows.status !== 'ready';
  }

  protected override get inputOptions(): InputOptions {
    const options = relatedOptions(super.inputOptions, this.#relation, (parent) => this.#writes(parent));
    return { ...options, disabled: options.disabled || this.#rows.status !== 'ready' };
  }

  get #relation(): Relation | undefined {
    const { reference, target, source, filter, sort, order } = this.setupField as FieldDefinition &
      Partial<StratoReferenceManyInput>;
    if (!reference) return undefined;
    return {
      resource: reference,
      target: target ?? `${singular(this.scope.resource ?? '')}_id`,
      source,
      filter,
      sort: { field: sort ?? 'id', order: order ?? 'ASC' },
      valueOf: (rows) => rows,
    };
  }

  protected override may(action: 'create' | 'delete'): boolean {
    const { resource = '' } = this.#relation ?? {};
    const isBarred = action === 'delete' && this.scope.admin?.resources.get(resource)?.noDelete;
    return super.may(action) && !isBarred && this.scope.admin?.can(action, resource) === true;
  }

  protected override relatedScope(index: () => number) {
    const record = () =>
      this.#rows.stored.find(({ id }) => sameId(id, (this.items[index()] as Values | undefined)?.id));
    return {
      resource: this.#relation?.resource,
      related: Object.defineProperty({}, 'record', { get: record }),
    };
  }

  /** Deletes go first, so that a new row may take a unique value from a removed one. */
  #writes(parent: Values): RelatedWrite[] {
    const rows = this.#rows;
    if (!this.input.dirty) return [];
    const items = this.items as DataRecord[];
    const stored = new Map(rows.stored.map((row) => [String(row.id), row]));
    const kept = new Set(items.map(({ id }) => String(id)));
    const changes = items.flatMap((item) => {
      const before = stored.get(String(item.id));
      if (before)
        return deepEqual(before, item)
          ? []
          : rows.update(before, withoutUnparsed(item, before) as DataRecord);
      return rows.create(parent, withoutUnparsed(item) as Values, (saved) =>
        this.items.map((one) => (one === item ? saved : one)),
      );
    });
    return [
      ...rows.stored.filter(({ id }) => !kept.has(String(id))).map((row) => rows.delete(row)),
      ...changes,
    ];
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isLive && !this.#relation) this.warn('needs a resource, such as reference="comments".');
  }

  protected override renderControl(): unknown {
    return html`${super.renderControl()}${renderLoadFailure(this.#rows, this.i18n)}`;
  }
}

define('strato-reference-many-input', StratoReferenceManyInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-many-input': StratoReferenceManyInput;
  }
}
