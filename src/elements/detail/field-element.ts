import { css, html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { announceChange, ChildrenController, declaredFields } from '../../controllers/children-controller.js';
import type { Conditions } from '../../controllers/condition-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { DataRecord } from '../../data/contract/types.js';
import '../../field-types/basic.js';
import { displayValue } from '../../field-types/display.js';
import { fieldTypes } from '../../field-types/registry.js';
import { color } from '../../ui/tokens.js';
import { DefinitionElement } from './definition-element.js';

/**
 * The base of every field. Where there is a record in scope it draws its label and value. Anywhere else it
 * is only a definition, which the table or resource around it reads.
 */
export abstract class FieldElement extends DefinitionElement {
  static override styles: CSSResultGroup = css`
    :host {
      min-inline-size: 0;
    }
    :host(:state(wide)) {
      grid-column: 1 / -1;
    }
    .label {
      margin-block-end: 2px;
      color: ${color.muted};
      font-size: 0.93em;
    }
    .value {
      overflow-wrap: anywhere;
    }
    .text {
      white-space: pre-line;
    }
  `;

  /** What to show when there is no value. */
  @property({ attribute: 'empty-text' }) emptyText?: string;
  /** The field that its column sorts by, when that is not the source. */
  @property({ attribute: 'sort-by' }) sortBy?: string;
  /** Its column cannot be sorted. */
  @property({ type: Boolean, attribute: 'no-sort' }) noSort?: boolean;
  /** It can be edited in place in a table. */
  @property({ type: Boolean }) editable?: boolean;
  /** Its column is hidden until the user turns it on. */
  @property({ type: Boolean, attribute: 'hidden-by-default' }) hiddenByDefault?: boolean;
  /** Its column's width, as a CSS length. */
  @property() width?: string;
  /** A figure under its column, over all the records that match: `count`, `sum`, `avg`, `min` or `max`. */
  @property() summary?: 'count' | 'sum' | 'avg' | 'min' | 'max';
  /** Draws the value from the record: text, a node or a Lit template. */
  @property({ attribute: false }) renderer?: FieldDefinition['renderer'];

  protected readonly references = new ReferencesController(this);
  protected readonly content = new ChildrenController(this);
  #states?: CustomStateSet;

  constructor() {
    super();
    // Whether the children are parts of the value depends on the type too.
    new StoreController(
      this,
      () => (this.isLive || this.childElementCount ? fieldTypes : undefined),
      () => this.requestUpdate('field', null),
    );
  }

  override get definition(): FieldDefinition {
    const children = declaredFields(this);
    return { element: this, ...super.definition, ...(children.length > 0 && { children }) };
  }

  /** @internal Its definition, then those of the fields that a `/>` put inside it by mistake. */
  get definitions(): FieldDefinition[] {
    const { children, ...field } = this.definition;
    if (
      !children ||
      fieldTypes.isMissing(field.type) ||
      fieldTypes.get(field.type).nests ||
      this.localName !== 'strato-field'
    )
      return [this.definition];
    return [field, ...children];
  }

  protected override get conditions(): Conditions {
    const { showWhen, access } = {
      ...this.field,
      ...(this.showWhen && { showWhen: this.showWhen }),
    } as Conditions;
    return this.scope.record ? { showWhen, access: this.access ?? access } : {};
  }

  protected override get isLive(): boolean {
    return super.isLive && this.scope.record !== undefined;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size) announceChange(this);
  }

  protected renderValue(field: FieldDefinition, record: DataRecord): unknown {
    const { admin, i18n, references } = this;
    const value = displayValue({
      field,
      record,
      admin,
      i18n,
      references,
      resource: this.scope.resource,
      layout: 'detail',
    });
    return typeof value === 'string' ? html`<bdi class="text">${value}</bdi>` : value;
  }

  protected render(): unknown {
    const field = this.definition;
    const { resource = '', record } = this.scope;
    if (fieldTypes.get(field.type).wide) (this.#states ??= this.attachInternals().states).add('wide');
    else this.#states?.delete('wide');
    const label = this.admin.resources.fieldLabel(resource, field);
    return html`
      ${label ? html`<div class="label" part="label">${label}</div>` : nothing}
      <div class="value" part="value">${this.renderValue(field, record!)}</div>
    `;
  }
}
