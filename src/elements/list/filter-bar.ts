import cross from 'lucide/dist/esm/icons/x.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { humanize } from '../../data/values/inflection.js';
import { displayValue } from '../../field-types/display.js';
import { plainText } from '../../field-types/plain-text.js';
import { isActive, withoutKeys, type Condition } from '../../state/list/filters.js';
import type { ListStore } from '../../state/list/list-store.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { chipStyles } from '../../ui/chips.styles.js';
import { icon } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import { color } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';
import { filtersOf, OPERATOR_LABELS, type ListFilter } from './filter-conditions.js';
import './filter-control.js';
import { toggleMenu } from './tools.js';

interface Chip {
  id: string;
  name: string;
  value: unknown;
  remove(): void;
  edit?(event: Event): void;
}

/** @internal A list's always-on filters, and a removable chip for everything else that narrows or orders it. */
export class StratoFilterBar extends StratoElement {
  static override styles = [
    buttonStyles,
    chipStyles,
    css`
      .chips {
        gap: 8px;
        padding: 8px 12px;
        border-block-end: 1px solid ${color.border};
      }
      strato-filter-control {
        margin-inline-end: 8px;
      }
      .chip {
        gap: 0;
        padding: 0;
        background: ${color.accentSoft};
      }
      .chip > :is(button, span) {
        min-block-size: 26px;
        padding: 3px 2px 3px 10px;
        border: 0;
        border-radius: inherit;
        background: none;
        color: inherit;
        font: inherit;
        text-align: start;
        overflow-wrap: anywhere;
      }
      .chip > button {
        cursor: pointer;
      }
      .chip > .remove {
        padding: 3px 6px 3px 4px;
      }
      b {
        font-weight: 600;
      }
    `,
  ];

  /** The declared filters. */
  @property({ attribute: false }) filters?: readonly FieldDefinition[];
  /** The keys that the list shows elsewhere: in its search box, its tabs or its facets. */
  @property({ attribute: false }) shownKeys: readonly string[] = [];

  readonly #list = new StoreController<ListStore>(this, () => this.scope.list);
  readonly #references = new ReferencesController(this);

  constructor() {
    super();
    new StoreController(this, () => this.scope.list?.columns);
  }

  #describe({ input, fromFilter }: ListFilter, { operator, keys }: Condition): unknown {
    const { admin, i18n } = this;
    const { content, params } = this.#list.value!;
    const context = {
      admin,
      i18n,
      references: this.#references,
      resource: content.resource,
      layout: 'cell',
    } as const;
    const show = (value: unknown) => {
      const all = [value].flat().map((one, index) => {
        const text = displayValue({
          ...context,
          field: { ...input, source: 'value', emptyText: '—' },
          record: { id: 0, value: fromFilter(one) },
        });
        return html`${index ? ', ' : ''}${text}`;
      });
      return html`<b><bdi>${all}</bdi></b>`;
    };
    const [first, second] = keys.map((key) => params.filter[key]);
    if (first !== undefined && second !== undefined) return html`${show(first)} – ${show(second)}`;
    const shown = operator !== 'between' ? operator : first === undefined ? 'lte' : 'gte';
    return html`${this.t(OPERATOR_LABELS[shown])} ${show(first === undefined ? second : first)}`;
  }

  #chips(list: ListStore, filters: ListFilter[]): Chip[] {
    const { params, defaults, columns, content } = list;
    const remove = (keys: string[]) => () => list.setFilter(withoutKeys(list.params.filter, keys));
    const seen = new Set(this.shownKeys);
    const chips: Chip[] = [];
    for (const filter of filters) {
      const active = filter.conditions.filter((one) => isActive(one, params.filter));
      for (const [index, condition] of active.entries()) {
        const { keys, operator } = condition;
        const isShown = (filter.alwaysOn && active.length === 1) || keys.every((key) => seen.has(key));
        for (const key of keys) seen.add(key);
        if (isShown) continue;
        chips.push({
          id: `${filter.input.source}:${index}`,
          name: filter.label,
          value: this.#describe(filter, condition),
          remove: remove(keys),
          edit: toggleMenu(this.admin, 'strato-filter-menu', { filter, operator }),
        });
      }
    }
    for (const [key, value] of Object.entries(params.filter)) {
      if (seen.has(key)) continue;
      chips.push({
        id: key,
        name: humanize(key),
        value: html`<b><bdi>${plainText(value)}</bdi></b>`,
        remove: remove([key]),
      });
    }
    if (list.hasUnseenSort) {
      const field = columns.offered.find(({ sortBy, source }) => (sortBy ?? source) === params.sort);
      chips.push({
        id: '',
        name: this.t('strato.filter.sorted_by'),
        value: html`<b
          >${field ? this.admin.resources.fieldLabel(content.resource, field) : humanize(params.sort)}</b
        >`,
        remove: () => list.setSort(defaults.sort, defaults.order),
      });
    }
    return chips;
  }

  /** The button that is pressed goes away, so the focus moves to the toolbar. */
  #leave(run: () => void): void {
    (this.getRootNode() as ParentNode).querySelector<HTMLElement>('.toolbar button')?.focus();
    run();
  }

  #renderChip({ name, value, edit, remove }: Chip): unknown {
    return html`<span class="chip">
      ${edit ? html`<button aria-haspopup="dialog" @click=${edit}>${name} ${value}</button>` : html`<span>${name} ${value}</span>`}
      <button
        class="remove"
        aria-label="${this.t('ra.action.remove_filter')}: ${name}"
        @click=${() => this.#leave(remove)}
      >
        ${icon(cross)}
      </button>
    </span>`;
  }

  protected render(): unknown {
    const list = this.#list.value;
    if (!list) return nothing;
    const filters = filtersOf(this.admin, list, this.filters);
    const chips = this.#chips(list, filters);
    return html`<div class="chips" role="group" aria-label=${this.t('strato.filter.label')}>
      ${filters.map((filter) => (filter.alwaysOn ? html`<strato-filter-control .filter=${filter}></strato-filter-control>` : nothing))}
      ${repeat(
        chips,
        ({ id }) => id,
        (chip) => this.#renderChip(chip),
      )}
      ${
        chips.length > 1
          ? html`<button class="button quiet" @click=${() => this.#leave(() => list.setFilter({}))}>
              ${this.t('ra.action.remove_all_filters')}
            </button>`
          : nothing
      }
    </div>`;
  }
}

define('strato-filter-bar', StratoFilterBar);

declare global {
  interface HTMLElementTagNameMap {
    'strato-filter-bar': StratoFilterBar;
  }
}
