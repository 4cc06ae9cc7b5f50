import check from 'lucide/dist/esm/icons/check.mjs';
import chevron from 'lucide/dist/esm/icons/chevron-down.mjs';
import cross from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { live } from 'lit/directives/live.js';
import { isConverting } from './composition.js';
import { isComposing } from './dom.js';
import { icon } from './icon.js';
import { placePopup } from './place-popup.js';

export interface ComboboxOption {
  label: string;
  selected?: boolean;
  disabled?: boolean;
  /** It does something other than choose, such as create. */
  isAction?: boolean;
  /** It is what the typed text names, so Enter takes it unless the user has moved to another. */
  isExact?: boolean;
  pick(): void;
}

export interface ComboboxView {
  /** A directive that gives the text input its id, name and state. */
  control: unknown;
  /** The chosen option's label, shown while the user is not searching. */
  text: string;
  placeholder?: string;
  options: ComboboxOption[];
  /** Said in place of the options, or after them: loading, nothing found, an error. */
  status?: string;
  /** The options are not yet those for the typed text, so Enter waits for those. */
  isStale?: boolean;
  /** What is chosen so far, when several can be. */
  chips?: unknown;
  locked: boolean;
  /** Empties the value. Absent when there is nothing to empty. */
  clear?: { label: string; run(): void };
  /** Backspace was pressed with no text. */
  removeLast?(): void;
  /** The focus has left while there was typed text. */
  leave?(text: string): void;
  /** The end of the list is in sight. */
  loadMore?(): void;
}

/**
 * A text input with a list of options. It draws into its host's shadow root, so that the label, the input and the
 * active option can refer to each other. The list is in the top layer, where no ancestor can clip it.
 */
export class Combobox implements ReactiveController {
  isOpen = false;
  /** What the user is searching for. It does not change while an input method is composing. */
  query = '';
  #typed?: string;
  /** Where the arrow keys have led. */
  #moved?: number;
  /** Enter was pressed while the options were on their way. */
  #isWaiting = false;
  /** The user has typed over the chosen label, so erasing that text is not erasing the choice. */
  #hasSearched = false;
  #view?: ComboboxView;
  #frame = 0;
  #shown = '';

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  close(): void {
    this.isOpen = this.#hasSearched = false;
    this.#search(undefined);
  }

  get #active(): number {
    const { options, isStale } = this.#view!;
    if (isStale || !this.isOpen) return -1;
    if (this.#moved !== undefined || !this.query) return this.#moved ?? -1;
    const exact = options.findIndex(({ isExact }) => isExact);
    return exact < 0 ? options.findIndex(({ disabled }) => !disabled) : exact;
  }

  hostUpdated(): void {
    if (this.#isWaiting && !this.#view!.isStale) {
      const option = this.#view!.options[this.#active];
      this.#isWaiting = false;
      // Nothing is created that the user has not seen on offer.
      if (option && !option.isAction) this.#pick(option);
      else if (!this.#find('[role=combobox]:focus')) this.close();
    }
    // A label that arrives under the caret is selected, so that typing starts a search rather than adding to it.
    const shown = this.#typed ?? this.#view?.text ?? '';
    if (this.#typed === undefined && shown !== this.#shown)
      this.#find<HTMLInputElement>('[role=combobox]:focus')?.select();
    this.#shown = shown;
    cancelAnimationFrame(this.#frame);
    const popup = this.#find('.popup');
    if (!popup?.isConnected || !(this.isOpen || popup.matches(':popover-open'))) return;
    popup.togglePopover(this.isOpen);
    if (this.isOpen) this.#follow(popup);
  }

  hostDisconnected(): void {
    cancelAnimationFrame(this.#frame);
    this.close();
  }

  render(view: ComboboxView): unknown {
    this.#view = view;
    if (view.locked) this.isOpen = false;
    const options = this.isOpen ? view.options : [];
    const active = options[this.#active] ? this.#active : -1;
    return html`<div class="control combobox" part="control" @mousedown=${this.#onPress}>
        ${view.chips}
        <input
          ${view.control}
          role="combobox"
          autocomplete="off"
          aria-autocomplete="list"
          aria-expanded=${this.isOpen}
          aria-controls="listbox"
          aria-activedescendant=${active < 0 ? nothing : `option-${active}`}
          placeholder=${view.placeholder ?? nothing}
          ?readonly=${view.locked}
          .value=${live(this.#typed ?? view.text)}
          @input=${this.#onInput}
          @compositionend=${this.#onInput}
          @keydown=${this.#onKey}
          @blur=${this.#onBlur}
        />
        ${
          view.clear && !view.locked
            ? html`<button
                class="mini"
                type="button"
                tabindex="-1"
                aria-label=${view.clear.label}
                @click=${view.clear.run}
              >
                ${icon(cross)}
              </button>`
            : nothing
        }
        ${icon(chevron, 'muted')}
      </div>
      <div
        class="popup"
        part="listbox"
        popover="manual"
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        <div
          id="listbox"
          role="listbox"
          tabindex="-1"
          aria-labelledby="label"
          aria-multiselectable=${view.chips ? 'true' : nothing}
          ?hidden=${!options.length}
        >
          ${options.map(
            (option, index) =>
              html`<div
                id="option-${index}"
                role="option"
                class="${index === active ? 'active' : ''} ${option.isAction ? 'action' : ''}"
                aria-selected=${option.selected === true}
                aria-disabled=${option.disabled ? 'true' : nothing}
                @click=${() => this.#pick(option)}
              >
                <bdi>${option.label}</bdi>${option.selected ? icon(check) : nothing}
              </div>`,
          )}
        </div>
        <div class="muted" role="status">${this.isOpen ? view.status : nothing}</div>
      </div>`;
  }

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.host.shadowRoot!.querySelector<Found>(selector);
  }

  /** Scroll events do not leave a shadow root, so the list finds its place at each frame. */
  #follow(popup: HTMLElement): void {
    placePopup(popup, this.#find('.combobox')!);
    const list = this.#find('#listbox')!;
    if (list.scrollHeight - list.scrollTop - list.clientHeight < 64) this.#view!.loadMore?.();
    this.#frame = requestAnimationFrame(() => this.#follow(popup));
  }

  #search(text: string | undefined): void {
    this.#typed = text;
    this.query = text?.trim() ?? '';
    this.#moved = undefined;
    this.#isWaiting = false;
    this.#find('#listbox')?.scrollTo(0, 0);
    this.host.requestUpdate();
  }

  #pick(option: ComboboxOption): void {
    if (option.disabled) return;
    if (!this.#view!.chips || option.isAction || this.query) this.close();
    option.pick();
  }

  readonly #onPress = (event: MouseEvent): void => {
    const input = this.#find<HTMLInputElement>('[role=combobox]')!;
    const target = event.target as Element;
    if (this.#view!.locked || event.button || (target === input && this.isOpen)) return;
    event.preventDefault();
    input.focus();
    if (target.closest('button')) return;
    input.select();
    if (this.isOpen) return this.close();
    this.isOpen = true;
    this.host.requestUpdate();
  };

  readonly #onInput = (event: InputEvent): void => {
    this.#typed = (event.target as HTMLInputElement).value;
    if (isConverting(event)) return;
    // Android ends its composition just after Enter, with the same text.
    if (event.type === 'compositionend' && this.isOpen && this.#typed.trim() === this.query) return;
    this.isOpen = true;
    this.#hasSearched ||= !this.#view!.text.startsWith(this.#typed) || !/^delete/.test(event.inputType ?? '');
    const isErased = !this.#typed && (!this.#hasSearched || !this.query);
    this.#search(this.#typed);
    if (isErased) this.#view!.clear?.run();
  };

  readonly #onBlur = (): void => {
    const { query } = this;
    if (this.#isWaiting) return;
    if (this.isOpen || this.#typed !== undefined) this.close();
    if (query) this.#view!.leave?.(query);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { options, locked, isStale, removeLast } = this.#view!;
    const { key } = event;
    if (locked || isComposing(event)) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      const step = key === 'ArrowDown' ? 1 : -1;
      const chosen = options.findIndex((option) => option.selected);
      const next = this.isOpen ? this.#active + step : chosen;
      this.#moved = Math.max(0, Math.min(next, options.length - 1));
      this.isOpen = true;
      this.host.requestUpdate();
      void this.host.updateComplete.then(() => this.#find('.active')?.scrollIntoView({ block: 'nearest' }));
    } else if (key === 'Enter' && this.isOpen) {
      const option = options[this.#active];
      this.#isWaiting = Boolean(isStale && this.query);
      if (option) this.#pick(option);
    } else if (key === 'Escape' && this.isOpen) {
      this.close();
    } else {
      const isEmpty = !(event.target as HTMLInputElement).value;
      if (key === 'Backspace' && isEmpty && !event.repeat) (removeLast ?? this.#view!.clear?.run)?.();
      return;
    }
    // The key has been used: it must not also submit the form or close a dialog.
    event.preventDefault();
    event.stopPropagation();
  };
}
