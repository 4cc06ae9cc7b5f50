import { css, html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { errorText } from '../../data/contract/errors.js';
import type { LoginForm } from '../../data/contract/login-form.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { controlStyles } from '../../ui/control.styles.js';
import { color, radius } from '../../ui/tokens.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../base/define.js';
import { ChromeElement } from './chrome-element.js';

const NAME_AND_PASSWORD: LoginForm['fields'] = [
  { name: 'username', label: 'ra.auth.username', autocomplete: 'username' },
  { name: 'password', label: 'ra.auth.password', type: 'password', autocomplete: 'current-password' },
];

/**
 * The login form. It gives `username` and `password` to `authProvider.login`. A `<form>` of your own inside
 * it replaces the default one, and its named values are given instead.
 *
 * @slot - A form of your own.
 * @slot footer - Text or links under the form.
 * @csspart card - The surface under the form.
 * @csspart heading - The heading.
 */
export class StratoLogin extends ChromeElement {
  static override styles = [
    buttonStyles,
    controlStyles,
    viewStyles,
    css`
      :host {
        max-inline-size: 384px;
        margin: 12vh auto 0;
        padding: 16px;
      }
      .card,
      form {
        display: grid;
        gap: 16px;
      }
      .heading + p {
        margin: 0;
      }
      label {
        display: grid;
        gap: 4px;
        font-weight: 500;
      }
      .control {
        font-weight: 400;
      }
      .error {
        margin: 0;
        padding: 8px 12px;
        border-radius: ${radius};
        background: ${color.dangerSoft};
        color: ${color.danger};
      }
    `,
  ];

  @state() private busy = false;
  @state() private error?: string;
  @state() private method?: string;

  readonly #children = new ChildrenController(this);

  constructor() {
    super();
    // The inputs and messages in an author's form are for a visitor.
    new ScopeProvider(this, () => ({ isPublic: true }));
    this.addEventListener('submit', (event) => void this.#onSubmit(event));
  }

  /** The values are read from the form when it is sent, so whatever a password manager filled in counts. */
  async #onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (this.busy) return;
    const params = Object.fromEntries(new FormData(event.target as HTMLFormElement, event.submitter));
    this.busy = true;
    this.error = undefined;
    try {
      await (await this.admin.session()).login(params);
    } catch (error) {
      const text = errorText(error);
      this.error = text ? (this.i18n.find(text) ?? text) : this.t('ra.auth.sign_in_error');
    }
    this.busy = false;
  }

  #renderForm(): unknown {
    const forms = this.admin.auth.provider?.getLoginForms?.() ?? [];
    const form = forms.find(({ name }) => name === this.method) ?? forms[0];
    const choose = async (name: string) => {
      [this.method, this.error] = [name, undefined];
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>('.control, .primary')?.focus();
    };
    // Keyed, so that a password does not stay in an input that now asks for something else.
    return keyed(
      form?.name,
      html`<form @submit=${this.#onSubmit}>
        ${form ? html`<input type="hidden" name="method" value=${form.name} />` : nothing}
        ${(form?.fields ?? NAME_AND_PASSWORD).map(
          ({ name, label, type = 'text', autocomplete = 'off' }) =>
            html`<label>
              ${this.t(label)}
              <input
                class="control"
                name=${name}
                type=${type}
                autocomplete=${autocomplete}
                autocapitalize="none"
                spellcheck="false"
                required
              />
            </label>`,
        )}
        <button class="button primary" aria-disabled=${this.busy}>${this.t('ra.auth.sign_in')}</button>
        ${forms
          .filter((other) => other !== form)
          .map(
            ({ name, label }) =>
              html`<button class="button quiet" type="button" @click=${() => choose(name)}>
                ${this.t(label)}
              </button>`,
          )}
      </form>`,
    );
  }

  protected render(): unknown {
    const { heading, embedded } = this.admin.settings;
    const error = this.error ?? this.admin.auth.provider?.getLoginForms?.()[0]?.error;
    const title = this.t('ra.auth.sign_in');
    return html`<div class="card padded" part="card">
      <div>
        ${embedded ? html`<h2 class="heading" part="heading">${title}</h2>` : html`<h1 class="heading" part="heading">${title}</h1>`}
        ${heading ? html`<p class="muted">${this.t(heading)}</p>` : nothing}
      </div>
      ${error ? html`<p class="error" role="alert" dir="auto">${error}</p>` : nothing}
      <slot></slot>${this.#children.hasContent ? nothing : this.#renderForm()}
      <slot name="footer"></slot>
    </div>`;
  }
}

define('strato-login', StratoLogin);

declare global {
  interface HTMLElementTagNameMap {
    'strato-login': StratoLogin;
  }
}
