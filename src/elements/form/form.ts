import { html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { AutosaveController } from '../../controllers/autosave-controller.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import '../../controllers/condition-controller.js';
import { fill } from '../../controllers/fill.js';
import {
  FormController,
  mergeOptions,
  optionsOn,
  type FormSubject,
} from '../../controllers/form-controller.js';
import type { FormOptions } from '../../controllers/form-scope.js';
import { JsonSchemaController } from '../../controllers/json-schema-controller.js';
import { RecordController } from '../../controllers/record-controller.js';
import { SchemaController } from '../../controllers/schema-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { errorStatus, errorText } from '../../data/contract/errors.js';
import { isId, type DataRecord, type Identifier, type Values } from '../../data/contract/types.js';
import type { Redirect } from '../../state/services.js';
import type { FormStore } from '../../state/form/form-store.js';
import type { SaveOptions } from '../../state/form/save-options.js';
import type { MutationMode } from '../../state/writes/write.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { renderLoading } from '../../ui/states.js';
import { viewStyles } from '../../ui/view.styles.js';
import { renderDefaultDelete } from '../actions/default-delete.js';
import '../actions/delete-button.js';
import { define } from '../base/define.js';
import { textOrJson } from '../base/attributes.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { focusFirst } from './focus-first.js';
import { renderDraftOffer, renderLoadError, renderSummary } from './form-messages.js';
import './form-section.js';
import { fieldsStyles, formStyles, toolbarStyles } from './form.styles.js';
import { renderGenerated } from './generated-inputs.js';
import './save-button.js';
import { SectionsController, type FormLayout } from './sections-controller.js';
import { UnsavedController } from './unsaved-controller.js';

/**
 * Edits the record in scope, or creates one. Given `resource` or `record-id`, it loads and saves by itself.
 * With no children it has an input for each of the resource's fields.
 *
 * @slot - Inputs, fields and sections, in any markup.
 * @slot toolbar - Replaces the Save and Delete buttons.
 * @fires strato-before-save - Before the write is queued. Cancel it to keep editing.
 * @fires strato-saved - When the provider has confirmed.
 * @fires strato-error - When the provider has refused.
 * @csspart summary - The errors that no input shows.
 * @csspart draft - The offer to restore a draft.
 * @csspart status - What `autosave` is doing.
 * @csspart tabs - The list of tabs.
 * @csspart tab - One tab.
 * @csspart steps - A wizard's progress.
 * @csspart fields - The grid of inputs.
 * @csspart toolbar - The buttons.
 * @cssprop --strato-form-columns - How many columns the grid has where they fit: 1, or 2 in a generated form.
 * @cssprop --strato-form-width - The grid's greatest width.
 */
export class StratoForm extends ConditionalElement {
  static override styles = [buttonStyles, viewStyles, fieldsStyles, toolbarStyles, formStyles];

  /** The resource of a form that stands by itself. */
  @property() resource?: ResourceName;
  /** The record that such a form loads. Without it, the form creates one. */
  @property({ attribute: 'record-id' }) recordId?: Identifier;
  /** A JSON Schema, or its URL, from which a form with no children takes its inputs. */
  @property() schema?: object | string;
  /** How its `<strato-form-section>` children are shown. */
  @property() layout?: FormLayout;
  /** Sets `--strato-form-columns`, for a page that cannot add styles. */
  @property({ type: Number }) columns?: number;
  /** Opening one panel closes the others. */
  @property({ type: Boolean, attribute: 'auto-close' }) autoClose?: boolean;
  /** The current tab is not kept in the address. */
  @property({ type: Boolean, attribute: 'no-sync-location' }) noSyncLocation?: boolean;
  /** Enter in an input does not save. */
  @property({ type: Boolean, attribute: 'no-submit-on-enter' }) noSubmitOnEnter?: boolean;
  /** The default Save button works even when nothing has changed. */
  @property({ type: Boolean, attribute: 'always-enable' }) alwaysEnable?: boolean;
  /** Leaving with unsaved changes asks first. */
  @property({ type: Boolean, attribute: 'warn-when-unsaved' }) warnWhenUnsaved?: boolean;
  /** Its inputs take their validation rules from the resource's fields too. */
  @property({ type: Boolean }) inherit?: boolean;
  /** What a cleared input stores, unless it has its own. `null` by default. */
  @property({ attribute: 'empty-value', converter: textOrJson }) emptyValue?: unknown;
  /** Values for what the record lacks, or a function that gives them. */
  @property({ type: Object, attribute: 'default-values' }) defaultValues?: FormOptions['defaultValues'];
  /** Checks the values as a whole: a function that gives errors by source, or a Standard Schema. */
  @property({ attribute: false }) validate?: FormOptions['validate'];
  /** How an update is written. By default the view's, else the admin's, else `undoable`. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  /** Where to go after saving: `list`, `edit`, `show`, `create`, `none`, a path or a function. */
  @property() redirect?: Redirect;
  /** Text or a message key, in place of the default notification. It may hold record values: `{title} saved`. */
  @property({ attribute: 'success-message' }) successMessage?: string;
  /** Gives the data to send in place of the values. It may be async. */
  @property({ attribute: false }) transform?: SaveOptions['transform'];
  /** `overwrite` saves without first reading what others have changed; `merge` always reads. By default the admin's. */
  @property({ attribute: 'on-conflict' }) onConflict?: FormOptions['onConflict'];
  /** What is typed is not kept in the browser as a draft. */
  @property({ type: Boolean, attribute: 'no-draft' }) noDraft?: boolean;
  /** Saves valid changes to an existing record as they are made. */
  @property({ type: Boolean }) autosave?: boolean;
  /** Replaces the write. It may return errors by source. */
  @property({ attribute: false }) save?: SaveOptions['save'];
  /** Replaces the notification and the redirect. */
  @property({ attribute: false }) onSuccess?: SaveOptions['onSuccess'];
  /** Replaces the error notification. */
  @property({ attribute: false }) onError?: SaveOptions['onError'];

  readonly #children = new ChildrenController(this);
  readonly #loaded = new RecordController(
    this,
    () => this.#isAllowed && isId(this.recordId) && { resource: this.#resource, id: this.recordId },
  );
  readonly #form: FormController = new FormController(this, () => this.#subject, {
    enter: () => this.#onEnter(),
    failed: () => this.#focusError(),
    moved: (id) => (this.#standsAlone ? (this.recordId = id) : this.#view?.moved?.(id)),
    restarted: () => this.#sections.show(undefined),
  });
  readonly #jsonSchema = new JsonSchemaController(this, () => this.schema);
  readonly #schema = new SchemaController(this, () => {
    const { resource, record } = this.#subject ?? {};
    return (
      resource &&
      !this.schema &&
      !this.#children.hasContent && {
        resource,
        view: record ? 'edit' : 'create',
        records: record && [record],
      }
    );
  });
  readonly #autosave = new AutosaveController(this, this.#form, () => this.#subject?.options.autosave);
  readonly #sections: SectionsController = new SectionsController(this, () => ({
    layout: this.layout ?? undefined,
    autoClose: this.autoClose,
    router: this.isLive && this.#view?.isRouted && !this.noSyncLocation ? this.admin.router : undefined,
  }));

  constructor() {
    super();
    new UnsavedController(this, this.#form, () => this.warnWhenUnsaved);
    new ScopeProvider(this, () => ({
      resource: this.#resource,
      record: this.#record,
      mutationMode: this.mutationMode ?? this.scope.mutationMode,
      dormant: !this.#subject,
      form: this.store,
      inherit: this.inherit,
      formView: undefined,
      formGroup: undefined,
      formRow: undefined,
    }));
  }

  /** The form's state, for scripts: `get`, `set`, `watch`, `load` and `setErrors`. */
  get store(): FormStore {
    return this.#form.store;
  }

  /** The current values. */
  get values(): Values {
    return this.store.data;
  }

  /** Something differs from the record. */
  get dirty(): boolean {
    return this.store.dirty;
  }

  /** An input or the summary shows an error. */
  get invalid(): boolean {
    return this.store.group.invalid || this.store.problems.length > 0;
  }

  /** Validates and saves, changed or not. Resolves, once the user may move on, with whether the save was accepted. */
  submit(options?: SaveOptions): Promise<boolean> {
    return this.#form.submit(options);
  }

  /** Validates, shows the errors, and resolves with whether there are none. */
  check(): Promise<boolean> {
    return this.#form.check();
  }

  /** Drops the changes. */
  reset(): void {
    this.store.reset();
  }

  get #standsAlone(): boolean {
    return this.resource != null || isId(this.recordId);
  }

  get #view() {
    return this.#standsAlone ? undefined : this.scope.formView;
  }

  get #resource(): string {
    return this.resource ?? this.scope.resource ?? '';
  }

  get #record(): DataRecord | undefined {
    return this.#standsAlone ? this.#loaded.data : this.scope.record;
  }

  get #isAllowed(): boolean | undefined {
    const action = isId(this.recordId) ? 'edit' : 'create';
    return !this.#standsAlone || this.scope.admin?.auth.can({ action, resource: this.#resource });
  }

  get #subject(): FormSubject | undefined {
    const record = this.#record;
    if (this.isDormant || !this.scope.admin || !this.#isAllowed || (isId(this.recordId) && !record))
      return undefined;
    const options = mergeOptions<FormOptions>(
      { mutationMode: this.scope.mutationMode },
      this.#view?.options(),
      optionsOn(this),
      { defaultValues: fill(this, this.defaultValues) },
    );
    return { resource: this.#resource, record, view: this.#view, options };
  }

  #onEnter(): void {
    if (this.noSubmitOnEnter) return;
    if (this.#sections.next) return void this.#goOn();
    const [button] = [...this.store.submitters].sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    if (button) button.click();
    else if (this.dirty) void this.submit();
  }

  async #goOn(): Promise<void> {
    const { current } = this.#sections;
    if (!(await this.#form.check(current!.group)) || this.#sections.current !== current) return;
    await this.#showStep(this.#sections.index + 1);
  }

  async #showStep(index: number): Promise<void> {
    const step = this.#sections.all[index];
    this.#sections.show(step);
    await focusFirst(
      this,
      this.store.controls.filter(({ group }) => step?.group.holds(group)),
    );
  }

  /** An input that could not get its value back comes first. */
  #focusRestored(): Promise<unknown> {
    const { controls } = this.store;
    const failing = controls.filter(({ invalid }) => invalid);
    return focusFirst(this, failing.length ? failing : controls);
  }

  async #focusError(): Promise<void> {
    const failing = this.store.controls.filter(({ invalid }) => invalid);
    await focusFirst(this, failing);
    if (!failing.length) this.renderRoot.querySelector<HTMLElement>('.summary')?.focus();
  }

  protected override updated(changed: PropertyValues): void {
    this.store.emptyValue = this.emptyValue ?? null;
    if (this.#subject) this.#view?.adopt?.(this.store);
    if (changed.has('layout') && !/^(simple|tabs|accordion|wizard)$/.test(this.layout ?? 'simple')) {
      this.warn(`layout="${this.layout}" is unknown. Use tabs, accordion or wizard.`);
    }
    if (this.isLive && !this.#resource && !this.#subject?.options.save)
      this.warn('has no resource. Add resource="…".');
    this.renderRoot
      .querySelector<HTMLElement>('.fields')
      ?.style.setProperty('--strato-form-columns', String(this.columns ?? ''));
  }

  #renderStatus(): unknown {
    if (!this.#subject?.options.autosave) return nothing;
    const { saving, dirty } = this.store;
    const key = saving ? 'strato.unsaved.saving' : this.#autosave.isSaved && !dirty && 'strato.unsaved.saved';
    return html`<span class="muted" part="status" role="status">${key ? this.t(key) : nothing}</span>`;
  }

  #renderToolbar(): unknown {
    const { layout, index, next } = this.#sections;
    const view = this.#view;
    const button = (label: string, run: () => unknown, variant = '') =>
      html`<button class="button ${variant}" type="button" @click=${run}>${this.t(label)}</button>`;
    if (view?.hasToolbar && layout !== 'wizard') return this.#renderStatus();
    return html`<div class="toolbar" part="toolbar">
      ${layout === 'wizard' && index > 0 ? button('ra.action.back', () => this.#showStep(index - 1)) : nothing}
      ${next ? button('strato.form.next', () => this.#goOn(), 'primary') : nothing}
      <slot name="toolbar" ?hidden=${next || view?.hasToolbar}>
        ${
          this.#children.hasSlot('toolbar') || view?.hasToolbar
            ? nothing
            : html`<strato-save-button .alwaysEnable=${this.alwaysEnable}></strato-save-button>`
        }
      </slot>
      ${view?.cancel ? button('ra.action.cancel', view.cancel) : nothing} ${this.#renderStatus()}
      ${
        view?.isRouted && this.#record && !this.#children.hasSlot('toolbar')
          ? html`<span class="end">${renderDefaultDelete(this.admin, 'quiet')}</span>`
          : nothing
      }
    </div>`;
  }

  protected render(): unknown {
    const schemaError = this.#jsonSchema.error;
    if (!this.#subject || schemaError) {
      const error = schemaError ?? this.#loaded.error;
      if (this.#isAllowed === false) return html`<p class="muted">${this.t('ra.message.access_denied')}</p>`;
      if (!error) return renderLoading(this.t('ra.page.loading'));
      return schemaError
        ? renderLoadError(this.i18n, errorText(error), () => this.#jsonSchema.load())
        : renderLoadError(
            this.i18n,
            errorStatus(error) === 404 ? this.t('ra.notification.item_doesnt_exist') : errorText(error),
            () => this.#loaded.refetch(),
          );
    }
    const isGenerated = !this.#children.hasContent;
    const kind = isGenerated ? 'generated' : this.#sections.layout === 'simple' ? '' : 'sections';
    return html`
      ${renderDraftOffer(this.#form.draft?.earlier, this.i18n, () => this.#focusRestored())}
      ${this.#sections.render(this.i18n)} ${renderSummary(this.admin, this.#resource, this.store.problems)}
      <div class="fields ${kind}" part="fields">
        <slot></slot
        >${isGenerated ? renderGenerated(this.#jsonSchema.fields ?? this.#schema.fields, this.#record, this.store, this.i18n) : nothing}
      </div>
      ${this.#renderToolbar()}
    `;
  }
}

define('strato-form', StratoForm);

declare global {
  interface HTMLElementTagNameMap {
    'strato-form': StratoForm;
  }
}
