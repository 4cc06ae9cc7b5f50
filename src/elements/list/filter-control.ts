import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { Values } from '../../data/contract/types.js';
import { ExactNumber } from '../../data/values/exact-number.js';
import { isActive, withoutKeys, type Condition, type Operator } from '../../state/list/filters.js';
import type { ListStore } from '../../state/list/list-store.js';
import { controlStyles } from '../../ui/control.styles.js';
import { isComposing } from '../../ui/dom.js';
import { define } from '../base/define.js';
import type { StratoInput } from '../form/input.js';
import '../form/input.js';
import { StratoElement } from '../base/strato-element.js';
import { OPERATOR_LABELS, type ListFilter } from './filter-conditions.js';

/** @internal The operator and the inputs of one filter. What is typed applies after the list's `debounce`. */
export class StratoFilterControl extends StratoElement {
  static override styles = [
    controlStyles,
    css`
      fieldset {
        display: flex;
        flex-wrap: wrap;
        align-items: start;
        gap: 6px;
        min-inline-size: 0;
        margin: 0;
        padding: 0;
        border: 0;
      }
      header {
        display: flex;
        flex: 1 1 var(--header-basis, auto);
        align-items: center;
        justify-content: space-between;
        gap: 8px;
        min-block-size: 32px;
        font-weight: 500;
      }
      select.control {
        inline-size: auto;
        font-weight: 400;
      }
      strato-input {
        flex: 1 1 auto;
        inline-size: 140px;
      }
      strato-input:only-of-type {
        inline-size: 200px;
      }
    `,
  ];

  @property({ attribute: false }) filter!: ListFilter;
  /** The operator to start with. By default the one in use, else the first. */
  @property({ attribute: false }) operator?: Operator;

  readonly #list = new StoreController<ListStore>(this, () => this.scope.list);
  /** Values that have not been applied, by key. A redraw must not replace them. */
  #draft: Values = {};
  /** What was entered for each key, and what was sent for it, which may be trimmed or reach to the end of a day. */
  readonly #applied = new Map<string, { entered: unknown; sent: unknown }>();
  #timer?: ReturnType<typeof setTimeout>;

  get #condition(): Condition {
    const { conditions, alwaysOn } = this.filter;
    const active = conditions.filter((one) => isActive(one, this.#list.value!.params.filter));
    const chosen = conditions.find(({ operator }) => operator === this.operator);
    // An input that is always on follows the address and saved queries to whichever operator they use.
    return (
      (alwaysOn && chosen && !active.includes(chosen) ? active[0] : undefined) ??
      chosen ??
      active[0] ??
      conditions[0]!
    );
  }

  override async focus(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('strato-input')?.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  /** Applies what was typed. Text that is no value stays in its input, with its error. */
  readonly apply = (): void => {
    clearTimeout(this.#timer);
    const list = this.#list.value;
    const invalid = [...this.renderRoot.querySelectorAll('strato-input')].filter((input) => input.invalid);
    const valid = Object.entries(
      withoutKeys(
        this.#draft,
        invalid.map(({ field }) => field!.source),
      ),
    );
    this.#draft = withoutKeys(
      this.#draft,
      valid.map(([key]) => key),
    );
    const sent = valid.map(([key, entered]) => [key, this.#toFilter(entered, this.#condition, key)]);
    list?.setFilter({ ...list.params.filter, ...Object.fromEntries(sent) });

    for (const input of invalid) void input.check();
  };

  #toFilter(entered: unknown, condition: Condition, key: string): unknown {
    // An address holds text, so a number with many digits travels as those.
    const value = entered instanceof ExactNumber ? entered.text : entered;
    const sent = value == null ? undefined : this.filter.toFilter(value, condition, key);
    this.#applied.set(key, { entered, sent });
    return sent;
  }

  #shown(key: string): unknown {
    if (key in this.#draft) return this.#draft[key];
    const sent = this.#list.value!.params.filter[key];
    const applied = this.#applied.get(key);
    return applied && applied.sent === (sent ?? '') ? applied.entered : this.filter.fromFilter(sent);
  }

  #onInput(event: Event, key: string): void {
    event.stopPropagation();

    this.operator = this.#condition.operator;
    this.#draft[key] = (event.currentTarget as StratoInput).value;
    clearTimeout(this.#timer);

    if (this.filter.kind === 'choice') this.apply();
    else this.#timer = setTimeout(this.apply, this.#list.value!.options.debounce);
  }

  /** The value goes along to the new operator. */
  #onOperator({ target }: Event): void {
    this.apply();
    const list = this.#list.value!;
    const { keys } = this.#condition;
    const next = this.filter.conditions[(target as HTMLSelectElement).selectedIndex]!;
    const value = keys.map((key) => this.#shown(key)).find((one) => one != null);
    const [key = ''] = next.keys;
    this.operator = next.operator;
    this.#draft = {};
    list.setFilter({ [key]: this.#toFilter(value, next, key), ...withoutKeys(list.params.filter, keys) });
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event) || this.filter.kind === 'choice') return;
    this.apply();
    if (Object.keys(this.#draft).length) return;
    // The focus may move to a button, which this key press must not then press.
    event.preventDefault();
    this.dispatchEvent(new Event('done'));
  }

  protected render(): unknown {
    const { label, input, conditions } = this.filter;
    const { operator, keys } = this.#condition;
    const ends = [this.t('strato.filter.from'), this.t('strato.filter.to')];
    return html`<fieldset aria-label=${label}>
      <header>
        ${label}
        ${
          conditions.length > 1
            ? html`<select
                class="control"
                aria-label=${this.t('strato.filter.operator', { name: label })}
                @change=${this.#onOperator}
              >
                ${conditions.map(
                  (one) =>
                    html`<option .selected=${live(one.operator === operator)}>
                      ${this.t(OPERATOR_LABELS[one.operator])}
                    </option>`,
                )}
              </select>`
            : nothing
        }
      </header>
      ${keys.map((key, index) => {
        const end = keys.length > 1 ? ends[index] : undefined;
        const onInput = (event: Event) => this.#onInput(event, key);
        return html`<strato-input
          standalone
          hide-label
          .field=${{ ...input, source: key, label: end ? `${label}: ${end}` : label, placeholder: end }}
          .value=${this.#shown(key) ?? null}
          @input=${onInput}
          @compositionstart=${() => clearTimeout(this.#timer)}
          @keydown=${this.#onKeyDown}
        ></strato-input>`;
      })}
    </fieldset>`;
  }
}

define('strato-filter-control', StratoFilterControl);

declare global {
  interface HTMLElementTagNameMap {
    'strato-filter-control': StratoFilterControl;
  }
}
