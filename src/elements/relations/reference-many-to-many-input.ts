import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { InputOptions } from '../../controllers/input-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { singular } from '../../data/values/inflection.js';
import type { Values } from '../../data/contract/types.js';
import { listOf } from '../../field-types/editor.js';
import type { RelatedWrite } from '../../state/form/form-control.js';
import { define } from '../base/define.js';
import { PickerElement } from './picker-element.js';
import { RelatedRowsController, type Relation } from './related-rows-controller.js';
import { relatedOptions, renderLoadFailure } from './related-state.js';

/**
 * Picks the records that a join table links to the form's record. Only the join rows that change are written,
 * with the record, in one undoable step.
 *
 * @fires input - The user has changed the value.
 * @fires change - The user has changed the value.
 * @csspart label - The label.
 * @csspart control - The box around the chosen records and the search text.
 * @csspart listbox - The records on offer.
 * @csspart description - The help text.
 * @csspart error - The error.
 */
export class StratoReferenceManyToManyInput extends PickerElement {
  /** The join table's resource. */
  @property() through?: ResourceName;
  /** Its two foreign keys, the form's first: `playlist_id,track_id`. By default they follow from the resources' names. */
  @property() using?: string;
  /** Values that the join rows have. It narrows the rows that are read, and new rows get them. */
  @property({ type: Object, attribute: 'join-filter' }) joinFilter?: Values;

  readonly #rows: RelatedRowsController = new RelatedRowsController(this, this.input, () => this.#relation);

  /** A field's `filter` and `sort` are about the join table, whereas an input's are about the records on offer. */
  override get definition(): FieldDefinition {
    const field = super.definition;
    const { filter, sort, order } = this;
    return { joinFilter: this.field?.filter, ...field, filter, sort, order, source: field.source || 'id' };
  }

  protected get typeName(): string {
    return 'reference-many-to-many';
  }

  protected override get isLocked(): boolean {
    return this.#rows.status !== 'ready';
  }

  protected override get inputOptions(): InputOptions {
    const options = relatedOptions(super.inputOptions, this.#relation, (parent) => this.#writes(parent));
    return { ...options, disabled: options.disabled || this.#rows.status !== 'ready' };
  }

  get #keys(): string[] {
    const { using, reference } = this.setupField;
    return using
      ? String(using).split(/\s*,\s*/)
      : [this.scope.resource, reference].map((name = '') => `${singular(name)}_id`);
  }

  get #relation(): Relation | undefined {
    const { through, source, joinFilter } = this.setupField;
    const [target = '', other = ''] = this.#keys;
    if (!through) return undefined;
    return {
      resource: String(through),
      target,
      source,
      filter: joinFilter as Values | undefined,
      sort: { field: 'id', order: 'ASC' },
      valueOf: (rows) => [...new Map(rows.map((row) => [String(row[other]), row[other]])).values()],
    };
  }

  #writes(parent: Values): RelatedWrite[] {
    const rows = this.#rows;
    if (!this.input.dirty) return [];
    const other = this.#keys[1]!;
    const ids = listOf(this.input.value);
    const wanted = new Set(ids.map(String));
    const linked = new Set(rows.stored.map((row) => String(row[other])));
    return [
      ...rows.stored.filter((row) => !wanted.has(String(row[other]))).map((row) => rows.delete(row)),
      ...ids
        .filter((id) => !linked.has(String(id)))
        .map((id) => rows.create(parent, { ...this.#relation!.filter, [other]: id })),
    ];
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isLive && !this.#relation) this.warn('needs the join table, such as through="playlist_tracks".');
  }

  protected override renderControl(): unknown {
    return html`${super.renderControl()}${renderLoadFailure(this.#rows, this.i18n)}`;
  }
}

define('strato-reference-many-to-many-input', StratoReferenceManyToManyInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-many-to-many-input': StratoReferenceManyToManyInput;
  }
}
