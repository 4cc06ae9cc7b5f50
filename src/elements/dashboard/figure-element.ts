import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { DateFieldController } from '../../controllers/date-field-controller.js';
import { fill } from '../../controllers/fill.js';
import { QueryController } from '../../controllers/query-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { KnownPath, ResourceName } from '../../data/contract/resources.js';
import { OPERATIONS } from '../../data/aggregate/aggregate-records.js';
import { errorText } from '../../data/contract/errors.js';
import type { AggregateOperation, AggregateParams, Values } from '../../data/contract/types.js';
import { zoneOf } from '../../data/values/time-zones.js';
import { RANGE_NAMES, rangesNamed, type NamedRange } from '../../state/figures/named-ranges.js';
import { figuresQuery, type Figures } from '../../state/figures/read-figures.js';
import { withoutKeys } from '../../state/list/filters.js';
import type { ListStore } from '../../state/list/list-store.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { figureFormat } from './figure-format.js';

/** The base of the elements that show a count, a sum or the like of the records that match. */
export abstract class FigureElement extends ConditionalElement {
  /** The resource. Without it, the records of the list in scope count, or else those of the resource in scope. */
  @property() resource?: ResourceName;
  /** Narrows the records. */
  @property({ type: Object }) filter?: Values;
  /** What is worked out: `count` (the default), `sum`, `avg`, `min` or `max`. */
  @property() aggregate?: AggregateOperation;
  /** The field that is summed or compared. Its type and options format the figure. */
  @property() source?: KnownPath;
  /** Narrows the records to a named range of days, such as `this-month` or `last-30-days`. */
  @property() range?: string;
  /** The date field that `range` is about. */
  @property({ attribute: 'range-by' }) rangeBy?: string;
  /** The ISO 4217 code of an amount, where the resource's field has none. */
  @property() currency?: string;
  /** `Intl.NumberFormat` options. */
  @property({ type: Object }) options?: Intl.NumberFormatOptions;
  /** The most records that are read when the provider has no `aggregate`. 10,000 by default. */
  @property({ type: Number }) limit?: number;

  /** @internal Keys of the list's filter that do not count. */
  @property({ attribute: false }) ignoring?: readonly string[];

  readonly #list = new StoreController<ListStore>(this, () => (this.resource ? undefined : this.scope.list));
  protected readonly dates = new DateFieldController(this, () => {
    const source = this.dateSource;
    return this.isAllowed && source && { resource: this.resourceName, source };
  });
  protected readonly query = new QueryController<Figures>(this, () => {
    if (!this.isAllowed || !this.dates.isReady || this.mistake) return undefined;
    if (this.#list.value && !this.#list.value.matching) return undefined;
    return figuresQuery(this.admin, this.resourceName, this.params, this.limit);
  });

  protected get resourceName(): string {
    return this.resource ?? this.scope.resource ?? '';
  }

  protected get operation(): AggregateOperation {
    return this.aggregate ?? 'count';
  }

  protected get isAllowed(): boolean {
    const { resourceName: resource } = this;
    return Boolean(resource) && (this.scope.isPublic === true || this.admin.can('list', resource));
  }

  /** The date field that it needs to know. */
  protected get dateSource(): string | undefined {
    return this.range ? this.rangeBy : undefined;
  }

  protected get days(): NamedRange | undefined {
    return this.range ? rangesNamed([this.range], this.i18n, zoneOf(this.dates.field))[0] : undefined;
  }

  /** What is wrong with the markup. No figure is better than one that means something else. */
  protected get mistake(): string | undefined {
    const { operation, range, days } = this;
    if (!this.resourceName) return 'needs a resource, such as resource="orders".';
    if (!OPERATIONS.includes(operation))
      return `aggregate="${operation}" is unknown. Use ${OPERATIONS.join(', ')}.`;
    if (operation !== 'count' && !this.source)
      return `aggregate="${operation}" needs a source, such as source="total".`;
    if (range && !this.dateSource) return 'range needs a date field, such as range-by="created_at".';
    if (range && !days) return `range="${range}" is unknown. Use ${RANGE_NAMES}.`;
    if (days && this.isAllowed && this.dates.isReady && !this.dates.filterFor(days))
      return 'range needs a data provider whose filterOperators can compare dates.';
    return undefined;
  }

  /** What a record must meet to count. */
  protected get counted(): Values {
    const { days } = this;
    return {
      ...withoutKeys(this.#list.value?.matching?.filter ?? {}, this.ignoring ?? []),
      ...fill(this, this.filter),
      ...(days && this.dates.filterFor(days)),
    };
  }

  protected get params(): AggregateParams {
    const { operation } = this;
    const meta = this.#list.value?.matching?.meta;
    return {
      filter: this.counted,
      operation,
      ...(operation !== 'count' && { field: this.source }),
      ...(meta && { meta }),
    };
  }

  protected get name(): string {
    const { resources } = this.admin;
    const { resourceName: resource, source = '' } = this;
    if (this.operation === 'count') return resources.label(resource);
    return resources.fieldLabel(resource, resources.field(resource, source) ?? { source });
  }

  protected numberFormat(more?: Intl.NumberFormatOptions): Intl.NumberFormat {
    const field = this.admin.resources.field(this.resourceName, this.source);
    const { currency = field?.currency, operation } = this;
    return figureFormat(this.i18n, operation, { ...field, currency }, { ...this.options, ...more });
  }

  /** The address of the list of the records that match a filter. */
  protected listAddress(filter = this.counted): string | undefined {
    const list = this.admin.linkTo(this.resourceName, ['list']);
    return list && `${list}?${new URLSearchParams({ filter: JSON.stringify(filter) })}`;
  }

  protected get partialNote(): string | undefined {
    const count = this.query.data?.partial;
    if (count === undefined) return undefined;
    return this.t('strato.figure.partial', { count: this.i18n.numberFormat().format(count) });
  }

  /** Why there is no figure. */
  protected get failure(): string | undefined {
    const { mistake, query } = this;
    if (mistake) this.warn(mistake);
    return mistake
      ? this.t('ra.page.error')
      : query.error
        ? errorText(query.error) || this.t('ra.notification.http_error')
        : undefined;
  }

  protected renderFailure(text: string): unknown {
    const retry = html`<button class="button" @click=${() => this.query.refetch()}>
      ${this.t('strato.shell.retry')}
    </button>`;
    return html`<div class="failure" role="alert">
      <span dir="auto">${text}</span>${this.query.error ? retry : nothing}
    </div>`;
  }

  protected abstract renderFigure(): unknown;

  protected render(): unknown {
    return this.isAllowed || !this.resourceName ? this.renderFigure() : nothing;
  }
}
