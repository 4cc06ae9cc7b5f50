import { css, html } from 'lit';
import { ChildrenController } from '../../controllers/children-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { SchemaController } from '../../controllers/schema-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import { sameId, type DataRecord } from '../../data/types.js';
import { FormStore } from '../../state/form/form-store.js';
import { startWrite } from '../../state/writes/mutate.js';
import { buttonStyles } from '../../ui/button.styles.js';
import '../actions/delete-button.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';
import './input.js';

/**
 * Edits the record in scope, or creates one. With no children it has an input for each of the resource's fields.
 *
 * @slot - Inputs and fields, in any markup.
 */
export class StratoForm extends StratoElement {
  static override styles = [
    buttonStyles,
    css`
      :host {
        display: grid;
        gap: 16px;
      }
      footer {
        display: flex;
        justify-content: space-between;
      }
    `,
  ];

  readonly #store = new FormStore(() => void this.#save());
  readonly #children = new ChildrenController(this);
  readonly #schema = new SchemaController(this, () => {
    const { resource, record } = this.scope;
    return (
      resource &&
      !this.#children.hasContent && {
        resource,
        view: record ? 'edit' : 'create',
        records: record && [record],
      }
    );
  });

  constructor() {
    super();
    new StoreController(this, () => this.#store);
    new EffectController(
      this,
      () => [this.scope.record, this.isLive],
      () => {
        const { record } = this.scope;
        if (record && sameId(record.id, this.#store.initial.id)) this.#store.rebase(record);
        else this.#store.reset(record ?? {});
      },
    );
    new ScopeProvider(this, () => ({ form: this.#store }));
  }

  async #save(): Promise<void> {
    const { admin } = this;
    const { resource = '', record, mutationMode = 'undoable' } = this.scope;
    const store = this.#store;
    if (store.saving || !store.dirty || !(await store.validate())) return;
    const data = store.values;
    const mode = record ? mutationMode : 'pessimistic';
    store.setSaving(mode === 'pessimistic');
    await startWrite(admin, {
      operations: [
        record
          ? { method: 'update', resource, params: { id: record.id, data, previousData: record } }
          : { method: 'create', resource, params: { data } },
      ],
      mutationMode: mode,
      origin: this,
      successMessage: record ? 'ra.notification.updated' : 'ra.notification.created',
      onSuccess: (saved) => {
        store.reset(saved as DataRecord);
        admin.redirect(record ? 'list' : 'edit', resource, saved as DataRecord);
      },
    });
    store.setSaving(false);
  }

  protected render(): unknown {
    const { dirty, saving } = this.#store;
    const fields = this.#schema.fields?.filter(({ source }) => source !== 'id');
    return html`
      <slot></slot>
      ${fields?.map((field) => html`<strato-input .field=${field}></strato-input>`)}
      <footer>
        <button class="button primary" ?disabled=${!dirty || saving} @click=${this.#save}>
          ${this.t('ra.action.save')}
        </button>
        <strato-delete-button variant="quiet"></strato-delete-button>
      </footer>
    `;
  }
}

define('strato-form', StratoForm);

declare global {
  interface HTMLElementTagNameMap {
    'strato-form': StratoForm;
  }
}
