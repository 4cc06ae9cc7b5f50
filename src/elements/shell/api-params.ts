import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ApiParameter } from '../../data/providers/source.js';
import type { Choice } from '../../data/schema/field-definition.js';
import { humanize } from '../../data/values/inflection.js';
import { controlStyles } from '../../ui/control.styles.js';
import { color } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/**
 * Lets the user choose the values that an OpenAPI document needs and `api-params` does not give, such as a tenant.
 * The shell draws one in its header; in an embedded admin, place your own.
 */
export class StratoApiParams extends StratoElement {
  static override styles = [
    controlStyles,
    css`
      :host,
      div,
      label {
        display: flex;
        align-items: center;
        gap: 8px;
        min-inline-size: 0;
      }
      div {
        margin-inline-start: 8px;
      }
      span {
        color: ${color.muted};
        white-space: nowrap;
      }
      .control {
        inline-size: clamp(80px, 14vw, 160px);
      }
      @media (max-width: 720px) {
        span {
          display: none;
        }
      }
    `,
  ];

  /** `null` while they load. No choices leave the user to type. */
  readonly #choices = new WeakMap<ApiParameter, Choice[] | null>();

  constructor() {
    super();
    new StoreController(this, () => this.scope.admin?.queries);
  }

  #choicesOf(parameter: ApiParameter): Choice[] | null {
    if (!parameter.choices) return [];
    if (!this.#choices.has(parameter)) {
      this.#choices.set(parameter, null);
      parameter.choices().then(
        (choices) => {
          this.#choices.set(parameter, choices);
          if (parameter.value === undefined && choices[0]) void parameter.choose(String(choices[0].id));
          this.requestUpdate();
        },
        () => {
          this.#choices.set(parameter, []);
          this.requestUpdate();
        },
      );
    }
    return this.#choices.get(parameter)!;
  }

  /** The same address would name another tenant's record, so the user is first taken to the list. */
  async #choose(parameter: ApiParameter, value: string): Promise<void> {
    const { admin } = this;
    const route = admin.route();
    const isOnRecord = route?.kind === 'resource' && route.view !== 'list';
    const mayGo =
      value &&
      (isOnRecord
        ? admin.router.navigate(admin.linkTo(route.resource, ['list']) ?? '/')
        : admin.router.mayLeave());
    if (mayGo && (await admin.writes.flush())) await parameter.choose(value);
    this.requestUpdate();
  }

  #renderControl(parameter: ApiParameter): unknown {
    const { name, value = '' } = parameter;
    const label = this.t(humanize(name));
    const choices = this.#choicesOf(parameter);
    const change = (event: Event) => this.#choose(parameter, (event.target as HTMLInputElement).value.trim());
    const offered = choices?.some(({ id }) => id === value)
      ? choices
      : [{ id: value, name: value }, ...(choices ?? [])];
    return html`<label>
      <span>${label}</span>
      ${
        choices?.length === 0
          ? html`<input
              class="control"
              name=${name}
              aria-label=${label}
              autocomplete="off"
              .value=${value}
              @change=${change}
            />`
          : html`<select class="control" name=${name} aria-label=${label} @change=${change}>
              ${offered.map(({ id, name }) => html`<option value=${String(id)} .selected=${live(id === value)}>${name}</option>`)}
            </select>`
      }
    </label>`;
  }

  protected render(): unknown {
    const parameters = this.admin.gateway.connection?.parameters ?? [];
    if (!parameters.length) return nothing;
    return html`<div role="group" aria-label=${this.t('strato.api.parameters')}>
      ${parameters.map((one) => this.#renderControl(one))}
    </div>`;
  }
}

define('strato-api-params', StratoApiParams);

declare global {
  interface HTMLElementTagNameMap {
    'strato-api-params': StratoApiParams;
  }
}
