import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { FormOptions, FormView } from '../../controllers/form-scope.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { getPath } from '../../data/values/paths.js';
import { controlStyles } from '../../ui/control.styles.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { define } from '../base/define.js';
import { stamp } from '../base/stamp.js';
import { StratoElement } from '../base/strato-element.js';
import '../form/form.js';
import type { InputElement } from '../form/input-element.js';
import { renderInput } from '../form/render-input.js';

/** What a button asks before it writes. */
export interface ActionForm {
  heading: string;
  text?: string;
  submitLabel: string;
  resource: string;
  /** The author's elements, of which it shows copies. */
  content: readonly Element[];
  fields?: readonly FieldDefinition[];
  /** Each input has a tick, and only the ticked ones count. That tells "leave it" from "empty it". */
  hasTicks?: boolean;
  /** Takes each input's value by its path. Rejects with the provider's refusal, which the form then shows. */
  submit(values: Values): Promise<unknown>;
}

/** @internal The form of an action or of a bulk edit, in a modal dialog. It fires `close` when it is done. */
export class StratoActionDialog extends StratoElement {
  static override styles = [
    controlStyles,
    dialogStyles,
    css`
      :host {
        display: contents;
      }
      dialog {
        --dialog-width: 480px;
        --strato-control-height: inherit;
      }
      p {
        margin: 0;
      }
      strato-form {
        margin-block-start: 16px;
      }
      .ticked {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        gap: 12px;
      }
      .ticked > input {
        margin-block-start: 3px;
      }
    `,
  ];

  @property({ attribute: false }) request!: ActionForm;

  @state() private ticked: readonly string[] = [];

  #copies?: Element[];
  readonly #view: FormView = {
    cancel: () => this.#close(),
    saved: () => this.#close(),
    options: (): FormOptions => ({
      noDraft: true,
      onSuccess: () => {},
      save: (values) => this.#save(values),
    }),
  };

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      resource: this.request.resource,
      // The form starts empty, and the record's values are there for `{path}`.
      params: { ...this.scope.params, ...this.scope.record } as Record<string, string>,
      formView: this.#view,
      record: undefined,
      list: undefined,
      form: undefined,
      formGroup: undefined,
      formRow: undefined,
    }));
  }

  async #save(values: Values): Promise<void> {
    const { controls } = this.renderRoot.querySelector('strato-form')!.store;
    const paths = this.request.hasTicks
      ? this.ticked
      : controls.map(({ path }) => path).filter((path) => getPath(values, path) !== undefined);
    await this.request.submit(Object.fromEntries(paths.map((path) => [path, getPath(values, path) ?? null])));
  }

  #close(): void {
    this.renderRoot.querySelector('dialog')?.close();
    this.dispatchEvent(new Event('close'));
  }

  #tick(source: string, isOn: boolean): void {
    const others = this.ticked.filter((one) => one !== source);
    this.ticked = isOn ? [...others, source] : others;
  }

  #renderTicked(input: Element): unknown {
    const { source } = input as InputElement;
    if (!source) return input;
    // An input that is left alone needs no value.
    const { required } = this.request.content[this.#copies!.indexOf(input)] as InputElement;
    (input as InputElement).required = this.ticked.includes(source) ? required : false;
    const { resources } = this.admin;
    const { resource } = this.request;
    const field = {
      ...resources.field(resource, source),
      source,
      ...((input as InputElement).label && { label: (input as InputElement).label }),
    };
    return html`<div class="ticked">
      <input
        type="checkbox"
        aria-label=${this.t('strato.bulk_edit.change', { name: resources.fieldLabel(resource, field) })}
        .checked=${this.ticked.includes(source)}
        @change=${({ target }: Event) => this.#tick(source, (target as HTMLInputElement).checked)}
      />
      <div @input=${() => this.#tick(source, true)}>${input}</div>
    </div>`;
  }

  protected override async updated(): Promise<void> {
    const dialog = this.renderRoot.querySelector('dialog');
    if (!dialog || dialog.open) return;
    dialog.showModal();
    await new Promise(requestAnimationFrame);
    const inputs = [
      ...this.renderRoot.querySelectorAll<HTMLElement>('strato-form :is([source], strato-input)'),
    ];
    if (!inputs.some((input) => input.matches(':focus-within'))) inputs[0]?.focus();
  }

  protected render(): unknown {
    const { heading, text, submitLabel, content, fields = [], hasTicks } = this.request;
    this.#copies ??= content.map(stamp);
    const stop = (event: Event) => event.stopPropagation();
    return html`<dialog
      aria-labelledby="heading"
      @click=${stop}
      @keydown=${(event: KeyboardEvent) => takesEscape(event) && this.#close()}
      @cancel=${(event: Event) => event.target === event.currentTarget && this.#close()}
    >
      <h2 id="heading">${heading}</h2>
      ${text ? html`<p class="muted">${text}</p>` : nothing}
      <strato-form>
        ${this.#copies.map((copy) => (hasTicks ? this.#renderTicked(copy) : copy))}
        ${guard([fields], () => fields.map((field) => renderInput(field)))}
        <strato-save-button slot="toolbar" always-enable .label=${submitLabel}></strato-save-button>
      </strato-form>
    </dialog>`;
  }
}

define('strato-action-dialog', StratoActionDialog);

declare global {
  interface HTMLElementTagNameMap {
    'strato-action-dialog': StratoActionDialog;
  }
}
