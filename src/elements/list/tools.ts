/** A list's toolbar buttons, and the copies that it draws in each row. */
import { html, nothing } from 'lit';
import type { DataRecord } from '../../data/contract/types.js';
import type { Services } from '../../state/services.js';
import { icon, type IconNode } from '../../ui/icon.js';

/** Copies of an author's elements and templates, with `record` in scope. */
export const renderRowContent = (sources: readonly Element[], record: DataRecord): unknown =>
  sources.length
    ? html`<strato-row-content .sources=${sources} .record=${record}></strato-row-content>`
    : nothing;

type MenuTag = 'strato-columns-menu' | 'strato-filter-menu' | 'strato-saved-queries' | 'strato-sort-menu';

/** A click handler that opens a menu under the button, or closes it. */
export const toggleMenu =
  <Tag extends MenuTag>(
    admin: Pick<Services, 'withFeature'>,
    tag: Tag,
    properties?: Partial<HTMLElementTagNameMap[Tag]>,
  ) =>
  ({ currentTarget }: Event): Promise<void> =>
    admin.withFeature(tag, () =>
      Object.assign(document.createElement(tag), properties).toggleAt(currentTarget as HTMLElement),
    );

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
