import { html } from 'lit';
import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import { QueryController } from '../../controllers/query-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { errorText } from '../../data/contract/errors.js';
import { isId, type DataRecord, type SortOrder, type Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { singular } from '../../data/values/inflection.js';
import { getPath } from '../../data/values/paths.js';
import { displayValue } from '../../field-types/display.js';
import { referenceMany } from '../../field-types/reference-list.js';
import { fieldTypes } from '../../field-types/registry.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import { define } from '../base/define.js';
import { FieldElement } from '../detail/field-element.js';
import type { RelationDefinition } from './relation-field.js';
import './relation.js';

fieldTypes.defineBuiltIn({ 'reference-one': { ...referenceMany, wide: false } });

/**
 * The one record of another resource that points to this one, by its representation or by the child fields. Where
 * there are several, it is the first in the order given.
 *
 * @slot - Fields of the related record.
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class StratoReferenceOneField extends FieldElement {
  /** The resource of the related record. */
  @property() reference?: ResourceName;
  /** Its field that holds this record's `source`, which is `id` by default. By default, the singular of this resource with `_id`. */
  @property() target?: string;
  /** Narrows the candidates. */
  @property({ type: Object }) filter?: Values;
  /** The field that orders the candidates. `id` by default. */
  @property() sort?: string;
  /** `ASC` by default. */
  @property() order?: SortOrder;
  /** The view that it links to. By default edit, or show if there is no edit view. */
  @property() link?: 'edit' | 'show' | 'none';
  /** Options for its query, such as `meta`. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: QueryOptions<DataRecord[]>;
  /** @internal It has one line to fill. */
  @property({ attribute: false }) inCell?: boolean;

  readonly #query = new QueryController<DataRecord[]>(this, () => {
    if (!this.#isWanted) return undefined;
    const {
      reference,
      source,
      target,
      filter = {},
      sort = 'id',
      order = 'ASC',
      queryOptions: options,
    } = this.definition as RelationDefinition;
    const params = {
      target: target ?? `${singular(this.scope.resource ?? '')}_id`,
      id: getPath(this.scope.record, source || 'id'),
      filter: fill(this, filter),
      sort: { field: sort, order },
      pagination: { page: 1, perPage: 1 },
    };
    return { method: 'getManyReference', resource: reference!, params, options };
  });

  constructor() {
    super();
    // The child fields describe the related record, so they must not draw the one in scope.
    new ScopeProvider(this, () => ({ resource: this.reference, record: undefined }));
  }

  protected get typeName(): string {
    return 'reference-one';
  }

  get #isWanted(): boolean {
    if (!this.isLive) return false;
    const { reference, source } = this.definition;
    if (!reference) this.warn('needs a resource, such as reference="profiles".');
    return (
      Boolean(reference) &&
      isId(getPath(this.scope.record, source || 'id')) &&
      this.admin.can('list', reference!)
    );
  }

  protected override renderValue(field: FieldDefinition): unknown {
    const { admin, i18n, references } = this;
    const { data, error } = this.#query;
    const { reference: resource = '', children, link } = field;
    if (error && !data)
      return html`<i class="muted" role="alert" dir="auto"
        >${errorText(error) || this.t('ra.notification.http_error')}</i
      >`;
    if (!data && this.#isWanted) return html`<span class="skeleton"></span>`;
    const context = { admin, i18n, references, resource, layout: this.inCell ? 'cell' : 'detail' } as const;
    const record = data?.[0];
    if (!record)
      return displayValue({
        ...context,
        field: { type: 'text', source: '', emptyText: field.emptyText },
        record: { id: '' },
      });
    const content =
      children?.map((child) => html`${displayValue({ ...context, field: child, record })} `) ??
      admin.resources.represent(resource, record);
    const to =
      link === 'none'
        ? undefined
        : admin.linkTo(resource, link === 'show' ? ['show'] : ['edit', 'show'], record);
    return to ? html`<a href=${admin.router.href(to)} data-route=${to}>${content}</a>` : content;
  }
}

define('strato-reference-one-field', StratoReferenceOneField);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-one-field': StratoReferenceOneField;
  }
}
