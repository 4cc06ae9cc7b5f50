import pencil from 'lucide/dist/esm/icons/pencil.mjs';
import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, getPath } from '../../data/values/paths.js';
import { sameId, type DataRecord } from '../../data/contract/types.js';
import { CellEdit } from '../../state/form/cell-edit.js';
import { Unparsed } from '../../state/form/unparsed.js';
import { focusedElement, isComposing } from '../../ui/dom.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import { color, radius, shadow } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import type { StratoInput } from '../form/input.js';
import '../form/input.js';
import '../shell/notifications.js';
import { StratoElement } from '../base/strato-element.js';

/** @internal A table cell that is edited in place. Enter or leaving saves, and Escape cancels. */
export class StratoCell extends StratoElement {
  static override styles = css`
    .shown {
      display: flex;
      align-items: center;
      gap: 4px;
      min-block-size: 20px;
      cursor: text;
    }
    .value {
      flex: 1;
      unicode-bidi: plaintext;
      overflow: hidden;
      text-overflow: ellipsis;
    }
    button {
      display: grid;
      order: var(--edit-order, 0);
      flex: none;
      place-items: center;
      inline-size: 24px;
      block-size: 24px;
      margin-block: -2px;
      padding: 0;
      border: 0;
      border-radius: ${radius};
      background: none;
      color: ${color.muted};
      cursor: pointer;
    }
    @media (hover: hover) {
      button:not(:focus-visible) {
        opacity: var(--edit-opacity, 0);
      }
    }
    .editor {
      position: absolute;
      z-index: 1;
      inline-size: max(var(--cell-width), 160px);
      margin-block-start: -29px;
      margin-inline-start: min(-8px, var(--cell-width) - 152px);
      padding: 3px;
      border-radius: calc(${radius} + 2px);
      background: ${color.surface};
      box-shadow: ${shadow};
      text-align: start;
      white-space: normal;
      cursor: auto;
    }
    [role='alert'] {
      padding: 4px;
      color: ${color.danger};
    }
  `;

  @property({ attribute: false }) field!: FieldDefinition;
  @property({ attribute: false }) record!: DataRecord;

  @state() private edit?: CellEdit;
  #isSaving = false;

  constructor() {
    super();
    new ScopeProvider(this, () => ({ record: this.edit?.record, form: undefined }));
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector('button')?.focus(options);
  }

  get #input(): StratoInput | null {
    return this.renderRoot.querySelector('strato-input');
  }

  async #open(event: Event): Promise<void> {
    if (event.composedPath().some((node) => node instanceof HTMLAnchorElement)) return;
    const { record, field } = this;
    this.style.setProperty('--cell-width', `${this.offsetWidth + 16}px`);
    this.edit ??= new CellEdit(this.admin, this.scope.resource ?? '', record, field);
    await this.updateComplete;
    await this.#input?.updateComplete;
    this.#input?.focus();
    (focusedElement() as Partial<HTMLInputElement> | null)?.select?.();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A row that is only being moved is back before this runs.
    queueMicrotask(() => this.isConnected || this.#abandon());
  }

  #close(): void {
    const hasFocus = this.matches(':focus-within');
    this.edit = void this.edit?.forget();
    if (hasFocus) this.focus();
  }

  /** The editor goes without the user's say, so what it holds is offered. */
  #abandon(): void {
    this.edit = void this.edit?.offer();
  }

  #onInput(): void {
    const { value, invalid, validationMessage } = this.#input!;
    // Text that is no value of its type is kept as text.
    const text = invalid && value === null && (focusedElement() as Partial<HTMLInputElement> | null)?.value;
    this.edit!.type(text ? new Unparsed(text, validationMessage) : value, !invalid);
  }

  async #save(): Promise<void> {
    const { edit } = this;
    const input = this.#input;
    if (!edit || !input || this.#isSaving) return;
    const { mutationMode = 'undoable' } = this.scope;
    const { value } = input;
    if (
      !input.invalid &&
      (!edit.isTouched || deepEqual(value, getPath(edit.record, edit.field.source) ?? null))
    )
      return this.#close();
    this.#isSaving = true;
    if ((await input.check()) && this.edit === edit && deepEqual(input.value, value)) {
      const saving = edit.save(value, {
        mutationMode,
        origin: this,
        // Whatever has been typed during a slow save stays in the editor.
        onDone: () => this.edit === edit && deepEqual(this.#input?.value, value) && this.#close(),
        // A refused value comes back in its editor, with the reason.
        reopen: () => {
          const isFree =
            this.isLive && sameId(this.record.id, edit.record.id) && (this.edit ?? edit) === edit;
          if (isFree) this.edit = edit;
          this.requestUpdate();
          return isFree;
        },
      });
      if (mutationMode === 'pessimistic') await saving;
    }
    this.#isSaving = false;
  }

  #onKeyDown(event: KeyboardEvent): void {
    // The table's arrow keys are for moving between rows, not within an input.
    if (event.key.startsWith('Arrow')) event.stopPropagation();
    if (takesEscape(event)) return this.#close();
    if (event.defaultPrevented || isComposing(event)) return;
    const isNewLine =
      event.composedPath()[0] instanceof HTMLTextAreaElement && !event.ctrlKey && !event.metaKey;
    if (event.key !== 'Enter' || isNewLine) return;
    void this.#save();
    event.preventDefault();
  }

  #onFocusOut(): void {
    // A redraw may take the focus for a moment, and so does switching to another window.
    setTimeout(() => this.isConnected && !this.#input?.matches(':focus-within') && this.#save());
  }

  /** An editor that the user has left must not stand over another record, as after paging. */
  protected override willUpdate(): void {
    const isMoved = this.edit && !sameId(this.edit.record.id, this.record.id);
    if (this.isDormant || (isMoved && !this.#isSaving && !this.matches(':focus-within'))) this.#abandon();
  }

  protected render(): unknown {
    const { admin, field, record, edit } = this;
    const { resource = '' } = this.scope;
    // A many-to-many's join columns belong to another record than the row's.
    const joinPrefix = this.scope.list?.options.sortPrefix;
    const isReadOnly =
      (joinPrefix && field.source.startsWith(joinPrefix)) ||
      field.readonly ||
      (admin.resources.get(resource) && !admin.resources.get(resource)!.views.edit);
    if (isReadOnly || !admin.can('edit', resource, record)) return html`<slot></slot>`;
    const label = this.t('strato.list.edit_cell', { name: admin.resources.fieldLabel(resource, field) });
    return html`<div class="shown own-click" @click=${this.#open}>
        <span class="value"><slot></slot></span>
        <button aria-label=${label} title=${label}>${icon(pencil)}</button>
      </div>
      ${
        edit
          ? html`<div
              class="editor own-click"
              @input=${this.#onInput}
              @keydown=${this.#onKeyDown}
              @focusout=${this.#onFocusOut}
            >
              <strato-input standalone hide-label .field=${edit.field} .value=${edit.value}></strato-input>
              ${edit.error ? html`<div role="alert" dir="auto">${edit.error}</div>` : nothing}
            </div>`
          : nothing
      }`;
  }
}

define('strato-cell', StratoCell);

declare global {
  interface HTMLElementTagNameMap {
    'strato-cell': StratoCell;
  }
}
