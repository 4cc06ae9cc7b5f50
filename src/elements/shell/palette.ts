import fileText from 'lucide/dist/esm/icons/file-text.mjs';
import search from 'lucide/dist/esm/icons/search.mjs';
import { html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { fold, searchRecords, type Destination } from '../../state/queries/search.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { isComposing } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';
import { namedIcon } from '../../ui/named-icon.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';
import { paletteStyles } from './palette.styles.js';

const DEBOUNCE = 200;

/** @internal Jumps to a page or a record. It is in the page only while it is open. */
export class StratoPalette extends StratoElement {
  static override styles = [dialogStyles, paletteStyles];

  @state() private text = '';
  @state() private active = 0;
  /** `undefined` while a search is under way. */
  @state() private records?: Destination[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  get #options(): Destination[] {
    const { admin } = this;
    const pages = admin.destinations().flatMap((to): Destination[] => {
      const route = admin.route(to);
      if (!route || !admin.mayOpen(route)) return [];
      return route.kind === 'page'
        ? [{ to, label: admin.pageLabel(route.page), icon: route.page.icon }]
        : [{ to, label: admin.resources.label(route.resource), resource: route.resource }];
    });
    return [...pages.filter(({ label }) => fold(label).includes(fold(this.text))), ...(this.records ?? [])];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (dialog?.isConnected && !dialog.open) dialog.showModal();
    this.renderRoot.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  #onInput(event: InputEvent): void {
    if (event.isComposing) return;
    const text = (this.text = (event.target as HTMLInputElement).value.trim());
    this.active = 0;
    this.records = text ? undefined : [];
    clearTimeout(this.#timer);
    if (!text) return;
    this.#timer = setTimeout(async () => {
      const records = await searchRecords(this.admin, text);
      if (text === this.text) this.records = records;
    }, DEBOUNCE);
  }

  #onKey(event: KeyboardEvent): void {
    const options = this.#options;
    const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
    if (isComposing(event) || !options.length || (step === undefined && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step === undefined) this.#close(options[this.active]);
    else this.active = (this.active + step) % options.length;
  }

  #close(chosen?: Destination): void {
    const { router } = this.admin;
    this.renderRoot.querySelector('dialog')?.close();
    this.remove();
    if (chosen) router.navigate(chosen.to);
  }

  #renderOption(option: Destination, index: number): unknown {
    const { resources } = this.admin;
    const { resource, label, isRecord } = option;
    return html`<div
      id="option-${index}"
      role="option"
      aria-selected=${index === this.active}
      @pointermove=${() => (this.active = index)}
      @click=${() => this.#close(option)}
    >
      ${namedIcon(option.icon ?? resources.get(resource)?.icon, resource ? undefined : fileText)}
      <bdi class="name">${label}</bdi>
      ${isRecord ? html`<span class="muted">${resources.label(resource!, 1)}</span>` : nothing}
    </div>`;
  }

  protected render(): unknown {
    const options = this.#options;
    const label = this.t('strato.shell.jump');
    const status = options.length
      ? nothing
      : this.t(this.records ? 'strato.shell.no_matches' : 'ra.page.loading');
    return html`<dialog
      aria-label=${label}
      @close=${() => this.#close()}
      @click=${(event: Event) => event.target === event.currentTarget && this.#close()}
    >
      <div class="field">
        ${icon(search)}
        <input
          role="combobox"
          autocomplete="off"
          aria-label=${label}
          aria-controls="options"
          aria-expanded=${options.length > 0}
          aria-activedescendant=${options.length ? `option-${this.active}` : nothing}
          placeholder=${this.t('strato.shell.jump_hint')}
          @input=${this.#onInput}
          @compositionend=${this.#onInput}
          @keydown=${this.#onKey}
        />
      </div>
      <div id="options" role="listbox" tabindex="-1" aria-label=${label} ?hidden=${!options.length}>
        ${options.map((option, index) => this.#renderOption(option, index))}
      </div>
      <div class="muted" role="status">${status}</div>
    </dialog>`;
  }
}

define('strato-palette', StratoPalette);
