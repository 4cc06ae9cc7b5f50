import pencil from 'lucide/dist/esm/icons/pencil.mjs';
import plus from 'lucide/dist/esm/icons/plus.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { fill } from '../../controllers/fill.js';
import type { FormOptions } from '../../controllers/form-scope.js';
import { RecordController } from '../../controllers/record-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { errorText } from '../../data/contract/errors.js';
import { isId, type Identifier, type Values } from '../../data/contract/types.js';
import { deepEqual } from '../../data/values/paths.js';
import type { MutationMode } from '../../state/writes/write.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { confirmDialog } from '../../ui/confirm.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import { renderLoading } from '../../ui/states.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../base/define.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { focusFirst } from './focus-first.js';
import { FormHolder } from './form-holder.js';
import { toolbarStyles } from './form.styles.js';

/**
 * Creates or edits a record in a modal dialog, over a list or anything else. It draws the button that opens it:
 * Edit where it has a record, else Create. With no children it generates the form.
 *
 * @slot - A `<strato-form>`, or the inputs for one.
 * @slot toolbar - Replaces the Save and Cancel buttons.
 * @fires close - It has closed, saved or not.
 * @csspart button - The button that opens it.
 * @csspart dialog - The dialog.
 * @csspart toolbar - The box around the `toolbar` slot.
 */
export class StratoFormDialog extends ConditionalElement {
  static override styles = [
    buttonStyles,
    viewStyles,
    dialogStyles,
    toolbarStyles,
    css`
      :host {
        display: contents;
      }
      dialog {
        --dialog-width: 600px;
      }
      dialog h2 {
        margin-block-end: 16px;
      }
    `,
  ];

  /** The resource. By default, the one in scope. */
  @property() resource?: ResourceName;
  /** The record to edit. By default the one in scope, unless `resource` is set. */
  @property({ attribute: 'record-id' }) recordId?: Identifier;
  /** Whether it is open. */
  @property({ type: Boolean }) open?: boolean;
  /** The dialog's heading. It may hold record values: `Edit {name}`. */
  @property() heading?: string;
  /** The button's text, or a message key. */
  @property() label?: string;
  /** It draws no button, and is opened by `show()`, `open` or `edit-rows`. */
  @property({ type: Boolean, attribute: 'no-trigger' }) noTrigger?: boolean;
  /** A click on a row of the list that it is in opens it for that record. */
  @property({ type: Boolean, attribute: 'edit-rows' }) editRows?: boolean;
  /** How an update is written. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  /** Values that a new record starts with. */
  @property({ type: Object }) prefill?: Values;
  /** `overwrite` saves without first reading what others have changed; `merge` always reads. By default the admin's. */
  @property({ attribute: 'on-conflict' }) onConflict?: FormOptions['onConflict'];
  /** What is typed is not kept in the browser as a draft. */
  @property({ type: Boolean, attribute: 'no-draft' }) noDraft?: boolean;
  /** Gives the data to send in place of the values. */
  @property({ attribute: false }) transform?: FormOptions['transform'];
  /** Runs with the saved record, in place of the notification. */
  @property({ attribute: false }) onSuccess?: FormOptions['onSuccess'];

  readonly #content = new ChildrenController(this);
  readonly #query = new RecordController(this, () => {
    const id = this.#id;
    return this.open && isId(id) && this.#isAllowed(id) && { resource: this.#resource, id };
  });
  readonly #form: FormHolder = new FormHolder(this, this.#content, () => ({
    prefill: this.#readPrefill(),
    cancel: () => void this.#cancel(),
    saved: () => this.close(),
    moved: (id) => this.open && this.show(id),
  }));
  #prefill?: Values;
  #shownId?: Identifier;
  #isFocused = false;

  constructor() {
    super();
    new EffectController(
      this,
      () => [this.editRows, this.isLive],
      () => {
        const list = this.editRows && this.isLive ? this.closest('strato-list') : null;
        const onRow = (event: GlobalEventHandlersEventMap['strato-row-click']) => {
          if (event.detail.resource !== this.#resource || !this.#isAllowed(event.detail.id)) return;
          event.preventDefault();
          this.show(event.detail.id);
        };
        list?.addEventListener('strato-row-click', onRow);
        return () => list?.removeEventListener('strato-row-click', onRow);
      },
    );
    new ScopeProvider(this, () => ({
      ...this.#form.scope,
      resource: this.#resource,
      record: this.#query.data,
      mutationMode: this.mutationMode ?? this.scope.mutationMode,
      dormant: !this.#isReady,
      formGroup: undefined,
      formRow: undefined,
    }));
  }

  /** Opens it, for this record if an id is given. */
  show(id?: Identifier): void {
    this.#shownId = id;
    this.open = true;
    this.requestUpdate();
  }

  /** Closes it without asking, and drops what was typed. */
  close(): void {
    // When the page or the session closes it, its draft stays.
    if (!this.isDormant) this.#form.store?.reset();
    this.renderRoot.querySelector('dialog')?.close();
    this.open = false;
    this.#shownId = undefined;
    this.dispatchEvent(new Event('close'));
  }

  get #resource(): string {
    return this.resource ?? this.scope.resource ?? '';
  }

  get #ownId(): Identifier | undefined {
    return this.recordId ?? (this.resource ? undefined : this.scope.record?.id);
  }

  get #id(): Identifier | undefined {
    return this.#shownId ?? this.#ownId;
  }

  get #isReady(): boolean {
    return (
      this.isLive &&
      this.open === true &&
      this.#isAllowed(this.#id) &&
      (!isId(this.#id) || this.#query.data !== undefined)
    );
  }

  /** Among a parent's related records, a new one starts with the parent's key. */
  #readPrefill(): Values | undefined {
    const { list } = this.scope;
    const shared = list?.content.resource === this.#resource ? list.options.shared : undefined;
    const own = fill(this, this.prefill);
    const prefill = shared ? { ...shared, ...own } : own;
    return deepEqual(prefill, this.#prefill) ? this.#prefill : (this.#prefill = prefill);
  }

  #isAllowed(id: Identifier | undefined): boolean {
    return this.admin.can(isId(id) ? 'edit' : 'create', this.#resource);
  }

  async #cancel(): Promise<void> {
    const { store } = this.#form;
    const isTyped =
      store?.dirty && JSON.stringify(store.values) !== JSON.stringify({ ...store.initial, ...this.#prefill });
    const mayClose =
      !isTyped ||
      (await confirmDialog(this.renderRoot, {
        title: this.t('ra.message.unsaved_changes'),
        content: nothing,
        confirmLabel: this.t('ra.action.confirm'),
        cancelLabel: this.t('ra.action.cancel'),
        danger: true,
      }));
    if (mayClose) this.close();
  }

  #onDismiss(event: Event): void {
    if (event.composedPath().find((node) => node instanceof HTMLDialogElement) !== event.currentTarget)
      return;
    // Escape is taken at the key, since a browser lets a dialog refuse `cancel` only once.
    if (event instanceof KeyboardEvent ? !takesEscape(event) : event.target !== event.currentTarget) return;
    event.preventDefault();
    void this.#cancel();
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    // Only `close()` ends it: one that the browser has closed over unsaved values opens again.
    if (dialog?.isConnected && !dialog.open) dialog.showModal();
    if (this.open && this.isDormant && this.#isFocused) this.close();
    if (!this.#isReady) this.#isFocused = false;
    else if (!this.#isFocused) void this.#focusForm();
  }

  /** The inputs may arrive later than the dialog, as when they are guessed. */
  async #focusForm(): Promise<void> {
    this.#isFocused = true;
    for (let frames = 0; frames < 120 && this.#isReady && !this.#form.store?.controls.length; frames++) {
      await new Promise(requestAnimationFrame);
    }
    const controls = this.#form.store?.controls ?? [];
    if (!controls.some(({ host }) => host.matches(':focus-within'))) await focusFirst(this, controls);
  }

  #renderDialog(): unknown {
    const { data, error } = this.#query;
    const view = isId(this.#id) ? 'edit' : 'create';
    const waiting = error
      ? html`<p role="alert">${errorText(error) || this.t('ra.notification.http_error')}</p>
          <button class="button" @click=${this.close}>${this.t('ra.action.close')}</button>`
      : renderLoading(this.t('ra.page.loading'));
    return html`<dialog
      part="dialog"
      aria-labelledby="heading"
      @keydown=${this.#onDismiss}
      @cancel=${this.#onDismiss}
      @close=${() => this.requestUpdate()}
      @click=${(event: Event) => event.stopPropagation()}
    >
      <h2 id="heading">${this.admin.resources.heading(this.#resource, view, data, this.heading)}</h2>
      ${this.#isReady ? this.#form.render() : waiting}
    </dialog>`;
  }

  protected render(): unknown {
    const isEdit = isId(this.#ownId);
    const trigger = html`<button
      class="button ${isEdit ? 'quiet' : 'primary'}"
      part="button"
      type="button"
      aria-haspopup="dialog"
      @click=${() => this.show()}
    >
      ${icon(isEdit ? pencil : plus)}
      ${this.t(this.label ?? (isEdit ? 'ra.action.edit' : 'ra.action.create'))}
    </button>`;
    return html`${this.noTrigger || !this.#isAllowed(this.#ownId) ? nothing : trigger}
    ${this.open && this.#isAllowed(this.#id) ? this.#renderDialog() : nothing}`;
  }
}

define('strato-form-dialog', StratoFormDialog);

declare global {
  interface HTMLElementTagNameMap {
    'strato-form-dialog': StratoFormDialog;
  }
}
