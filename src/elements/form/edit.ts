import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import type { FormOptions } from '../../controllers/form-scope.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { Identifier, Values } from '../../data/contract/types.js';
import { addressOf } from '../../state/routing/router.js';
import { pathTo } from '../../state/routing/routes.js';
import type { Redirect } from '../../state/services.js';
import type { MutationMode } from '../../state/writes/write.js';
import '../actions/show-button.js';
import { define } from '../base/define.js';
import { RecordView } from '../detail/record-view.js';
import { FormHolder } from './form-holder.js';
import { toolbarStyles } from './form.styles.js';

/**
 * Loads a record for the form inside it. With no children it generates the form.
 *
 * @slot - A `<strato-form>`, or the inputs for one.
 * @slot actions - Replaces the buttons beside the heading.
 * @slot toolbar - Replaces the Save button and its neighbours.
 * @slot aside - A column beside the form.
 * @csspart header - The heading and the actions.
 * @csspart heading - The heading.
 * @csspart actions - The buttons beside the heading.
 * @csspart card - The surface under the form.
 * @csspart lock - The notice that someone else is editing.
 * @csspart toolbar - The box around the `toolbar` slot.
 */
export class StratoEdit extends RecordView {
  static override styles = [RecordView.styles, toolbarStyles];

  /** How Save and Delete write. By default the admin's, else `undoable`. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  /** Where to go after saving: `list`, `edit`, `show`, `create`, `none`, a path or a function. By default `list`, if the view is the page. */
  @property() redirect?: Redirect;
  /** Text or a message key, in place of the default notification. */
  @property({ attribute: 'success-message' }) successMessage?: string;
  /** Passed to the provider with the write. */
  @property({ type: Object }) meta?: Values;
  /** The form's default values. */
  @property({ type: Object, attribute: 'default-values' }) defaultValues?: FormOptions['defaultValues'];
  /** The form's check of the values as a whole. */
  @property({ attribute: false }) validate?: FormOptions['validate'];
  /** Gives the data to send in place of the values. */
  @property({ attribute: false }) transform?: FormOptions['transform'];
  /** `overwrite` saves without first reading what others have changed; `merge` always reads. By default the admin's. */
  @property({ attribute: 'on-conflict' }) onConflict?: FormOptions['onConflict'];
  /** What is typed is not kept in the browser as a draft. */
  @property({ type: Boolean, attribute: 'no-draft' }) noDraft?: boolean;
  /** Saves valid changes to an existing record as they are made. */
  @property({ type: Boolean }) autosave?: boolean;
  /** Holds the record's lock while it is open, or says who has it. It needs the admin's `locks`, or such a provider. */
  @property({ type: Boolean }) lock?: boolean;
  /** Replaces the write. */
  @property({ attribute: false }) save?: FormOptions['save'];
  /** Replaces the notification and the redirect. */
  @property({ attribute: false }) onSuccess?: FormOptions['onSuccess'];
  /** Replaces the error notification. */
  @property({ attribute: false }) onError?: FormOptions['onError'];

  protected readonly view = 'edit';
  readonly #form: FormHolder = new FormHolder(this, this.content, () => ({
    isRouted: this.isRouted,
    redirect: this.isRouted && 'list',
    moved: (id) => this.#follow(id),
  }));

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      ...this.#form.scope,
      resource: this.resourceName,
      record: this.query.data,
      mutationMode: this.mutationMode ?? this.scope.mutationMode,
      dormant: !this.isAllowed || !this.query.data,
    }));
  }

  #follow(id: Identifier): void {
    if (this.recordId != null || !this.isRouted) return void (this.recordId = id);
    const { router } = this.admin;
    // Whatever stands around the id in the address stays, such as a parent's path or a tab.
    const segment = pathTo('', 'edit', id).split('/').pop()!;
    const path = router.location.path.replace(/[^/]+(\/edit)?\/?$/, () => segment);
    if (router.location.path !== path)
      router.navigate(addressOf({ ...router.location, path }), { replace: true, force: true });
  }

  protected renderActions(): unknown {
    return this.isRouted ? html`<strato-show-button></strato-show-button>` : nothing;
  }

  protected renderRecord(): unknown {
    return html`${this.lock ? html`<strato-edit-lock exportparts="lock"></strato-edit-lock>` : nothing}${this.#form.render()}`;
  }
}

define('strato-edit', StratoEdit);

declare global {
  interface HTMLElementTagNameMap {
    'strato-edit': StratoEdit;
  }
}
