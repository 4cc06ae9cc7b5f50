import { css, html } from 'lit';
import type { DataRecord } from '../../data/contract/types.js';
import { chipStyles } from '../../ui/chips.styles.js';
import { define } from '../base/define.js';
import { ListLayout, SKELETON } from './list-layout.js';

/**
 * Draws the list in scope as a row of chips. Each holds its record's name, or the child fields.
 *
 * @slot - Fields.
 * @fires strato-row-click - A chip was clicked. Cancel it to stay.
 * @csspart chips - The row.
 * @csspart chip - A chip.
 */
export class StratoChips extends ListLayout {
  static override styles = [
    chipStyles,
    css`
      .chips {
        flex-wrap: var(--chips-wrap, wrap);
      }
      .chip {
        display: block;
        min-inline-size: 3em;
        overflow: hidden;
        line-height: 22px;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .row-link {
        padding: 0;
        border: 0;
        background: none;
        color: inherit;
        font: inherit;
        cursor: pointer;
      }
    `,
  ];

  protected override get needsFields(): boolean {
    return false;
  }

  protected renderList(): unknown {
    const { resource, data, error } = this.list.content;
    if (!data) return error ? undefined : SKELETON;
    const parts = this.declared.map((field) => this.valueRenderer(field));
    const chip = (record: DataRecord) => {
      const content = parts.length
        ? parts.map((draw) => html`${draw(record)} `)
        : this.admin.resources.represent(resource, record);
      return html`<li
        class="chip"
        part="chip"
        @click=${(event: MouseEvent) => this.onRowClick(event, record)}
      >
        ${this.renderOpener(record, content) ?? content}
      </li>`;
    };
    return html`<ul class="chips" part="chips">
      ${data.map(chip)}
    </ul>`;
  }
}

define('strato-chips', StratoChips);

declare global {
  interface HTMLElementTagNameMap {
    'strato-chips': StratoChips;
  }
}
