/** The parts of a list that its first rows do not need. They arrive with the rest of the elements. */
import { html, nothing } from 'lit';
import type { DataRecord } from '../../data/types.js';
import { icon, type IconNode } from '../../ui/icon.js';

let loading: Promise<unknown> | undefined;

/** A load that failed, as it does offline, is tried again by the next call. */
export const loadElements = (): Promise<unknown> =>
  (loading ??= import('../all.js').catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));

/** Gives `content` back, having seen to it that the elements in it get defined. */
export function withElements<Content>(content: Content): Content {
  void loadElements();
  return content;
}

/** Copies of an author's elements and templates, with `record` in scope. */
export const renderRowContent = (sources: readonly Element[], record: DataRecord): unknown =>
  sources.length
    ? withElements(html`<strato-row-content .sources=${sources} .record=${record}></strato-row-content>`)
    : nothing;

type MenuTag = 'strato-columns-menu' | 'strato-filter-menu' | 'strato-saved-queries';

/** A click handler that opens a menu under the button, or closes it. */
export const toggleMenu =
  <Tag extends MenuTag>(tag: Tag, properties?: Partial<HTMLElementTagNameMap[Tag]>) =>
  async ({ currentTarget }: Event): Promise<void> => {
    await import('./menus.js');
    Object.assign(document.createElement(tag), properties).toggleAt(currentTarget as HTMLElement);
  };

/** A button of the toolbar. A narrow list shows its icon alone. */
export const renderTool = (
  glyph: IconNode,
  label: string,
  onClick: (event: Event) => unknown,
  opensMenu = true,
): unknown =>
  html`<button
    class="button quiet tool"
    aria-haspopup=${opensMenu ? 'dialog' : nothing}
    aria-label=${label}
    @click=${onClick}
  >
    ${icon(glyph)}<span>${label}</span>
  </button>`;
