import search from 'lucide/dist/esm/icons/search.mjs';
import { html, type ReactiveController, type ReactiveControllerHost } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ListStore } from '../../state/list/list-store.js';
import { isConverting } from '../../ui/composition.js';
import { isComposing } from '../../ui/dom.js';
import { icon } from '../../ui/icon.js';

/** The input for a list's `q` filter. It searches when typing pauses or on Enter, and never for a word that is half converted. */
export class SearchBox implements ReactiveController {
  /** Text that has not been searched for yet. A redraw must not replace it. */
  #draft?: string;
  /** The text that was searched for, with the spaces around it that the search left out. */
  #searched = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    host: ReactiveControllerHost,
    private readonly list: ListStore,
  ) {
    host.addController(this);
  }

  hostDisconnected(): void {
    this.cancel();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#draft = undefined;
  }

  readonly #search = (): void => {
    const q = this.#draft;
    this.cancel();
    if (q === undefined) return;
    this.#searched = q;
    this.list.setFilter({ ...this.list.params.filter, q: q.trim() });
  };

  readonly #onInput = (event: Event): void => {
    this.cancel();
    this.#draft = (event.target as HTMLInputElement).value;
    if (!isConverting(event)) this.#timer = setTimeout(this.#search, this.list.options.debounce);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !isComposing(event)) this.#search();
  };

  render(label: string): unknown {
    const q = String(this.list.params.filter.q ?? '');
    return html`<div class="search">
      ${icon(search)}
      <input
        class="control"
        part="search"
        type="search"
        name="q"
        autocomplete="off"
        aria-label=${label}
        placeholder=${label}
        .value=${live(this.#draft ?? (this.#searched.trim() === q ? this.#searched : q))}
        @input=${this.#onInput}
        @compositionend=${this.#onInput}
        @keydown=${this.#onKeyDown}
      />
    </div>`;
  }
}
