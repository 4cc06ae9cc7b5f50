import { html, nothing } from 'lit';
import { declaredChildren, type ChildrenController } from '../../controllers/children-controller.js';
import { fill } from '../../controllers/fill.js';
import { mergeOptions, optionsOn } from '../../controllers/form-controller.js';
import type { FormOptions, FormView } from '../../controllers/form-scope.js';
import type { Host, Scope } from '../../controllers/scope.js';
import type { FormStore } from '../../state/form/form-store.js';
import './form.js';

/** A view's or a dialog's side of the form inside it. */
export class FormHolder {
  /** The store of the form inside. */
  store?: FormStore;
  #view?: FormView;
  #key?: unknown[];
  #wrapper?: HTMLElement;

  /** The host's properties that are named like options are the options, over those that `view()` gives. */
  constructor(
    private readonly host: Host & FormOptions,
    private readonly content: ChildrenController,
    private readonly view: () => Pick<FormView, 'isRouted' | 'cancel' | 'saved' | 'moved'> &
      Pick<FormOptions, 'redirect' | 'prefill'>,
  ) {}

  /** What the host adds to its scope. */
  get scope(): Scope {
    const { isRouted, cancel, saved, moved, prefill } = this.view();
    const hasToolbar = this.content.hasSlot('toolbar');
    const key = [isRouted, hasToolbar, prefill, fill(this.host, this.host.defaultValues)];
    // A new object makes the form read its options again.
    if (!this.#key?.every((one, index) => one === key[index])) {
      this.#key = key;
      this.#view = {
        isRouted,
        hasToolbar,
        cancel,
        saved,
        moved,
        options: () => this.#options(),
        adopt: (store) => this.#adopt(store),
      };
    }
    return {
      formView: this.#view,
      form: hasToolbar ? this.store : undefined,
      route: undefined,
      list: undefined,
    };
  }

  /** Children that are not a form are put in one, and with none the form is generated. */
  render(): unknown {
    const tags = declaredChildren(this.host).map(({ localName }) => localName);
    const isOwnContent =
      tags.includes('strato-form') || !tags.some((tag) => /-(input|form-section|form-group)$/.test(tag));
    const form = !this.content.hasContent
      ? html`<strato-form></strato-form>`
      : isOwnContent
        ? html`<slot></slot>`
        : this.#wrap();
    return html`${form}${this.content.hasSlot('toolbar') ? html`<div class="toolbar" part="toolbar"><slot name="toolbar"></slot></div>` : nothing}`;
  }

  /** The author's inputs stay subscribed to the form that they found, so it must outlive the host's dormant spells. */
  #wrap(): HTMLElement {
    if (!this.#wrapper)
      (this.#wrapper = document.createElement('strato-form')).append(document.createElement('slot'));
    return this.#wrapper;
  }

  #options(): FormOptions {
    const { redirect, prefill } = this.view();
    return mergeOptions<FormOptions>({ redirect, prefill }, optionsOn(this.host), {
      defaultValues: fill(this.host, this.host.defaultValues),
    });
  }

  #adopt(store: FormStore): void {
    if (this.store === store || this.store?.controls.length) return;
    this.store = store;
    this.host.requestUpdate();
  }
}
