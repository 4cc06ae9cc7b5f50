import cross from 'lucide/dist/esm/icons/x.mjs';
import { html, nothing } from 'lit';
import { icon } from '../../ui/icon.js';
import type { EditContext } from '../context.js';
import { listOf } from '../editor.js';

const BATCH = 50;

/**
 * What a picker has chosen so far. Tab leads past the chips to the text; from there Shift+Tab and the arrow keys
 * lead back through them.
 */
export class Chips {
  #count = BATCH;

  constructor(private readonly input: EditContext) {
    const root = input.host.shadowRoot!;
    for (const type of ['focusin', 'focusout'])
      root.addEventListener(type, () => this.#stops.length > 1 && input.host.requestUpdate());
    root.addEventListener('keydown', (event) => this.#onKey(event as KeyboardEvent));
  }

  /** The chips' buttons, then the text input. */
  get #stops(): HTMLElement[] {
    return [...this.input.host.shadowRoot!.querySelectorAll<HTMLElement>('.chips button, [role=combobox]')];
  }

  #onKey(event: KeyboardEvent): void {
    const stops = this.#stops;
    const target = event.target as HTMLInputElement;
    const at = stops.indexOf(target);
    if (at < 0 || target.selectionEnd) return;
    const [back, forth] = target.matches(':dir(rtl)')
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];
    const next = stops[at + Number(event.key === forth) - Number(event.key === back)];
    // The table's and the dialog's own use of Enter must not take a button's.
    const removes = /^(Delete|Backspace|Enter)$/.test(event.key) && target.localName === 'button';
    if (removes && !event.repeat) target.click();
    else if (next && next !== target) next.focus();
    else return;
    event.preventDefault();
  }

  /** The latest are shown, since those are next to the caret. */
  render(labelOf: (id: unknown) => string, isLocked: boolean): unknown {
    const { input } = this;
    const ids = listOf(input.value);
    const hidden = Math.max(0, ids.length - this.#count);
    const showMore = () => {
      this.#count += BATCH * 4;
      input.host.requestUpdate();
    };
    // Chips are drawn by position, so the next one takes the removed one's place, and its focus.
    const remove = (index: number) => {
      if (index === ids.length - 1) this.#stops.at(-1)!.focus();
      input.set(ids.filter((_, at) => at !== index));
    };
    const tabindex = input.host.matches(':focus-within') ? 0 : -1;
    const chips = ids.slice(hidden).map((id, index) => {
      const name = labelOf(id);
      const button = html`<button
        class="mini"
        type="button"
        tabindex=${tabindex}
        aria-label=${input.i18n.t('strato.picker.remove', { name })}
        @click=${() => remove(hidden + index)}
      >
        ${icon(cross)}
      </button>`;
      return html`<span class="chip"><bdi>${name}</bdi>${isLocked ? nothing : button}</span>`;
    });
    return html`${
        hidden > 0
          ? html`<button class="chip more" type="button" @click=${showMore}>
              ${input.i18n.t('strato.picker.more', { count: input.i18n.numberFormat().format(hidden) })}
            </button>`
          : nothing
      }<span id="chosen" class="chips">${chips}</span>`;
  }
}
