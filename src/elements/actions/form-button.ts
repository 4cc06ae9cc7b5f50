import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { Values } from '../../data/contract/types.js';
import type { ActionForm } from './action-dialog.js';
import { WriteButton } from './write-button.js';

/** The base of the buttons that can ask for values, in a dialog, before they write. */
export abstract class FormButton extends WriteButton {
  /** What the user has entered, by path, while the write is being made. */
  protected entered: Values = {};

  @state() private form?: ActionForm;

  constructor() {
    super();
    // The author's inputs are only the pattern for those in the dialog.
    new ScopeProvider(this, () =>
      this.inputs.length && this.isLive ? { dormant: true, awake: this.renderRoot } : {},
    );
  }

  protected get inputs(): Element[] {
    return [...this.children].filter(({ slot }) => !slot);
  }

  protected ask(form: Omit<ActionForm, 'submit' | 'resource' | 'content'>): void {
    this.form = {
      ...form,
      resource: this.resourceName,
      content: this.inputs,
      submit: (values) => this.submit(values),
    };
  }

  /** A refusal that comes while the dialog is open goes back to it, with the values still there. */
  protected async submit(values: Values): Promise<void> {
    this.entered = values;
    if (this.mode !== 'pessimistic')
      return new Promise(
        (done) => void this.run({ isConfirmed: true, onSuccess: () => done() }).then(() => done()),
      );
    let isRefused = false;
    // A write whose fate is unknown stays with the journal, since the form would offer to make it again.
    const outcome = await this.run({
      isConfirmed: true,
      takeBack: (_error, _replies, { state }) => (isRefused = state === 'refused'),
      onError: () => {},
    });
    if (outcome?.status === 'failed' && isRefused) throw outcome.error;
  }

  protected override render(): unknown {
    const dialog = html`<strato-action-dialog
      .request=${this.form}
      @close=${() => (this.form = undefined)}
    ></strato-action-dialog>`;
    return html`${super.render()}${this.form ? dialog : nothing}`;
  }
}
