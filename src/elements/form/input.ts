import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { EffectController } from '../../controllers/effect-controller.js';
import type { FieldDefinition } from '../../data/field-definition.js';
import '../../field-types/basic.js';
import { plainText } from '../../field-types/display.js';
import { fieldTypes, Unparsed } from '../../field-types/registry.js';
import { required, type Validator } from '../../state/form/validators.js';
import { controlStyles } from '../../ui/control.styles.js';
import { isComposing } from '../../ui/dom.js';
import { color } from '../../ui/tokens.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';

/** Edits one value of the form in scope. */
export class StratoInput extends StratoElement {
  static override styles = [
    controlStyles,
    css`
      label {
        display: block;
        margin-block-end: 4px;
        font-weight: 500;
      }
      .error {
        color: ${color.danger};
      }
    `,
  ];

  /** The value's path in the record. */
  @property() source?: string;
  /** The field type. `text` by default. */
  @property() type?: string;
  /** Text or a message key. By default it follows from the source. */
  @property() label?: string;
  /** It needs a value. */
  @property({ type: Boolean }) required?: boolean;
  /** A whole definition, for generated forms. */
  @property({ attribute: false }) field?: FieldDefinition;

  /** What the user typed and the value it gave, so that formatting never rewrites their text. */
  #typed?: { text: string; value: unknown };

  constructor() {
    super();
    new EffectController(
      this,
      () => [this.scope.form, this.#definition.source],
      () =>
        this.scope.form?.register({
          source: this.#definition.source,
          validators: () => this.#validators,
          refresh: () => this.requestUpdate(),
          focus: () => this.renderRoot.querySelector('input')?.focus(),
        }),
    );
  }

  get #definition(): FieldDefinition {
    const { source = '', type = 'text', label, required } = this;
    return this.field ?? { source, type, label, required };
  }

  get #validators(): Validator[] {
    const parsed: Validator = (value) => value instanceof Unparsed && value.error;
    return this.#definition.required ? [parsed, required()] : [parsed];
  }

  #onInput(event: Event): void {
    const field = this.#definition;
    const { value: text, checked, type } = event.target as HTMLInputElement;
    const parsed =
      text === '' ? null : (fieldTypes.get(field.type).parse?.(text, { field, i18n: this.i18n }) ?? text);
    this.#typed = { text, value: type === 'checkbox' ? checked : parsed };
    this.scope.form?.set(field.source, this.#typed.value);
  }

  protected render(): unknown {
    const field = this.#definition;
    const { form, resource } = this.scope;
    const { control, format = plainText } = fieldTypes.get(field.type);
    const value = form?.get(field.source);
    const error = form?.error(field.source);
    const formatted = value == null ? '' : format(value, { field, i18n: this.i18n });
    return html`
      <label for="control">${this.admin.resources.fieldLabel(resource, field)}</label>
      <input
        id="control"
        class=${control?.type === 'checkbox' ? '' : 'control'}
        name=${field.source}
        type=${control?.type ?? 'text'}
        aria-invalid=${error ? 'true' : nothing}
        aria-describedby="error"
        .value=${this.#typed && this.#typed.value === value ? this.#typed.text : formatted}
        .checked=${value === true}
        @input=${this.#onInput}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && !isComposing(event) && form?.submit()}
      />
      <div id="error" class="error">${error ? this.t(error) : nothing}</div>
    `;
  }
}

define('strato-input', StratoInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-input': StratoInput;
  }
}
