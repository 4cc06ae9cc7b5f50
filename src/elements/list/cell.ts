import pencil from 'lucide/dist/esm/icons/pencil.mjs';
import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { errorText } from '../../data/errors.js';
import type { FieldDefinition } from '../../data/field-definition.js';
import { deepEqual, getPath, setPath } from '../../data/paths.js';
import { sameId, type DataRecord } from '../../data/types.js';
import { startWrite } from '../../state/writes/mutate.js';
import { focusedElement, isComposing } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { color, radius, shadow } from '../../ui/tokens.js';
import { define } from '../define.js';
import type { StratoInput } from '../form/input.js';
import '../form/input.js';
import { StratoElement } from '../strato-element.js';

/** An edit belongs to the record that it began on, even if a refetch puts another in this row. */
interface Edit {
  record: DataRecord;
  field: FieldDefinition;
  value: unknown;
  isTouched?: boolean;
  error?: string;
}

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

  @state() private edit?: Edit;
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
    this.edit ??= { record, field, value: getPath(record, field.source) };
    await this.updateComplete;
    await this.#input?.updateComplete;
    this.#input?.focus();
    (focusedElement() as Partial<HTMLInputElement> | null)?.select?.();
  }

  #close(): void {
    const hasFocus = this.matches(':focus-within');
    this.edit = undefined;
    if (hasFocus) this.focus();
  }

  async #save(): Promise<void> {
    const { edit, admin } = this;
    const input = this.#input;
    if (!edit || !input || this.#isSaving) return;
    const { resource = '', mutationMode = 'undoable' } = this.scope;
    const { source } = edit.field;
    const { value } = input;
    if (!input.invalid && (!edit.isTouched || deepEqual(value, getPath(edit.record, source) ?? null)))
      return this.#close();
    this.#isSaving = true;
    if ((await input.check()) && this.edit === edit) {
      const record = sameId(this.record.id, edit.record.id) ? this.record : edit.record;
      const params = { id: record.id, data: setPath(record, source, value), previousData: record };
      const outcome = startWrite(admin, {
        operations: [{ method: 'update', resource, params }],
        mutationMode,
        origin: this,
        successMessage: 'ra.notification.updated',
        onSuccess: () => this.#close(),
      });
      // A refused value comes back in its editor, with the reason.
      void outcome?.then((result) => {
        if (result.status !== 'failed' || !sameId(this.record.id, record.id)) return;
        this.edit = { ...edit, value, error: errorText(result.error) };
      });
      if (mutationMode === 'pessimistic') await outcome;
    }
    this.#isSaving = false;
  }

  #onKeyDown(event: KeyboardEvent): void {
    // The table's arrow keys are for moving between rows, not within an input.
    if (event.key.startsWith('Arrow')) event.stopPropagation();
    if (event.defaultPrevented || isComposing(event)) return;
    const isNewLine =
      event.composedPath()[0] instanceof HTMLTextAreaElement && !event.ctrlKey && !event.metaKey;
    if (event.key === 'Escape') this.#close();
    else if (event.key === 'Enter' && !isNewLine) void this.#save();
    else return;
    event.preventDefault();
  }

  #onFocusOut(): void {
    // A redraw may take the focus for a moment, and so does switching to another window.
    setTimeout(() => this.isConnected && !this.#input?.matches(':focus-within') && this.#save());
  }

  /** An editor that the user has left must not stand over another record, as after paging. */
  protected override willUpdate(): void {
    const isMoved = this.edit && !sameId(this.edit.record.id, this.record.id);
    if (isMoved && !this.#isSaving && !this.matches(':focus-within')) this.edit = undefined;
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
              @input=${() => (edit.isTouched = true)}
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
