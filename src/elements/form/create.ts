import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import type { FormOptions } from '../../controllers/form-scope.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import { deepEqual, isPlainObject, isSafePath } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import type { Redirect } from '../../state/services.js';
import { define } from '../base/define.js';
import { textOrJson } from '../base/attributes.js';
import { ViewElement } from '../base/view-element.js';
import { FormHolder } from './form-holder.js';
import { toolbarStyles } from './form.styles.js';

/**
 * Creates a record from the form inside it. With no children it generates the form.
 *
 * @slot - A `<strato-form>`, or the inputs for one.
 * @slot actions - Buttons beside the heading.
 * @slot toolbar - Replaces the Save button and its neighbours.
 * @slot aside - A column beside the form.
 * @csspart header - The heading and the actions.
 * @csspart heading - The heading.
 * @csspart actions - The buttons beside the heading.
 * @csspart card - The surface under the form.
 * @csspart toolbar - The box around the `toolbar` slot.
 */
export class StratoCreate extends ViewElement {
  static override styles = [ViewElement.styles, toolbarStyles];

  /** Values that the form starts with, as if typed. The address's `?source=` and the navigation's `state.record` add to them. */
  @property({ type: Object }) prefill?: Values;
  /** Where to go after saving: `list`, `edit`, `show`, `create`, `none`, a path or a function. By default `edit`, if the view is the page. */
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
  /** What is typed is not kept in the browser as a draft. */
  @property({ type: Boolean, attribute: 'no-draft' }) noDraft?: boolean;
  /** Replaces the write. */
  @property({ attribute: false }) save?: FormOptions['save'];
  /** Replaces the notification and the redirect. */
  @property({ attribute: false }) onSuccess?: FormOptions['onSuccess'];
  /** Replaces the error notification. */
  @property({ attribute: false }) onError?: FormOptions['onError'];

  protected readonly view = 'create';
  readonly #form: FormHolder = new FormHolder(this, this.content, () => ({
    isRouted: this.isRouted,
    redirect: this.isRouted && 'edit',
    prefill: this.#readPrefill(),
  }));
  #prefill?: Values;

  constructor() {
    super();
    new StoreController(this, () => (this.isRouted ? this.scope.admin?.router : undefined));
    new ScopeProvider(this, () => ({
      ...this.#form.scope,
      resource: this.resourceName,
      record: undefined,
      dormant: !this.isAllowed,
    }));
  }

  #readPrefill(): Values | undefined {
    const { search, state } = (this.isRouted && this.scope.admin?.router.location) || {};
    const source = textOrJson(new URLSearchParams(search).get('source'));
    const layers = [fill(this, this.prefill), source, state?.record, this.isRouted && this.scope.shared];
    const entries = layers
      .filter(isPlainObject)
      .flatMap(Object.entries)
      .filter(([key]) => isSafePath(key));
    const prefill = entries.length ? (Object.fromEntries(entries) as Values) : undefined;
    return deepEqual(prefill, this.#prefill) ? this.#prefill : (this.#prefill = prefill);
  }

  protected renderView(): unknown {
    return html`
      ${this.renderHeader(nothing)}
      <div class="view-body">
        <div class="card padded" part="card">${this.#form.render()}</div>
        <slot name="aside"></slot>
      </div>
    `;
  }
}

define('strato-create', StratoCreate);

declare global {
  interface HTMLElementTagNameMap {
    'strato-create': StratoCreate;
  }
}
