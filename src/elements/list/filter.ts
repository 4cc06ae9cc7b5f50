import { css, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { announceChange } from '../../controllers/children-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { Operator } from '../../state/list/filters.js';
import { nameList } from '../base/attributes.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';

/**
 * Declares one filter of a list. What it leaves unsaid comes from the field with the same source.
 */
export class StratoFilter extends ConditionalElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** The field to filter by, or the very key that the server expects. */
  @property() source?: string;
  /** The field type of its values. */
  @property() type?: string;
  /** Text or a message key. */
  @property() label?: string;
  /** The resource whose records it picks from. */
  @property() reference?: ResourceName;
  /** The values to pick from: a list of values, or of `{ id, name }`. */
  @property({ type: Array }) choices?: FieldDefinition['choices'];
  /** The one comparison to offer: `eq`, `ne`, `gt`, `gte`, `lt`, `lte`, `between` or `contains`. */
  @property() operator?: Operator;
  /** Its input is always shown, instead of being added from the menu. */
  @property({ type: Boolean, attribute: 'always-on' }) alwaysOn?: boolean;
  /** Shows its choices, records or ranges as `tabs` above the list, or as `facets` beside it. */
  @property() layout?: 'tabs' | 'facets';
  /** Each tab or facet shows how many records it has. */
  @property({ type: Boolean }) counts?: boolean;
  /** The ranges of days on offer, separated by commas, such as `today, this-week, last-30-days, earlier`. */
  @property({ converter: nameList }) ranges?: string[];

  constructor() {
    super();
    // The provider, and with it its operators, may come after the first update.
    new StoreController(this, () => this.scope.list);
  }

  /** The filter as plain data. */
  get definition(): FieldDefinition | undefined {
    const { source, label, reference, choices, operator, alwaysOn, access, counts, ranges } = this;
    const layout = this.layout ?? (ranges && 'facets');
    const type = this.type ?? (reference ? 'reference' : choices ? 'select' : '');
    const given = Object.entries({
      label,
      reference,
      choices,
      operator,
      alwaysOn,
      access,
      layout,
      counts,
      ranges,
    });
    return source && this.meetsConditions && (this.hasUpdated || !this.showWhen)
      ? { source, type, ...Object.fromEntries(given.filter(([, value]) => value != null)) }
      : undefined;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size || this.showWhen) announceChange(this);
    if (!this.isLive) return;
    if (!this.source) this.warn('needs a source, such as source="status".');
    if (!/^(tabs|facets)$/.test(this.layout ?? 'tabs'))
      this.warn(`layout="${this.layout}" is unknown. Use tabs or facets.`);
    if (this.querySelector('strato-filter, strato-field')) {
      this.warn(
        `source="${this.source}" holds the elements after it. Close it with </strato-filter>, not "/>".`,
      );
    }
    const { provider } = this.admin.gateway;
    const needed = this.operator === 'between' ? 'gte' : this.operator;
    if (provider && needed && needed !== 'eq' && provider.filterOperators?.[needed] === undefined) {
      this.warn(
        `operator="${this.operator}" is not among the data provider's filterOperators, so it compares for equality.`,
      );
    }
  }

  protected render(): unknown {
    return nothing;
  }
}

define('strato-filter', StratoFilter);

declare global {
  interface HTMLElementTagNameMap {
    'strato-filter': StratoFilter;
  }
}
