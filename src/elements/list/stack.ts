/** What a table needs only in a narrow container. */
import arrowUpDown from 'lucide/dist/esm/icons/arrow-up-down.mjs';
import { css, html } from 'lit';
import type { Services } from '../../state/services.js';
import { color } from '../../ui/tokens.js';
import { withStyles } from '../../ui/with-styles.js';
import { renderTool, toggleMenu } from './tools.js';

/** A row becomes a title over labelled values, and the headers give way to one Sort button. */
const styles = css`
  .sorter {
    display: none;
  }
  @container (max-width: 439px) {
    .stacks table {
      grid-template-columns: minmax(0, 1fr);
      min-inline-size: 0;
    }
    .stacks tr {
      grid-template-columns: repeat(auto-fill, minmax(92px, 1fr));
      align-items: start;
      gap: 4px 12px;
      padding: 10px var(--edge, 12px);
    }
    .stacks.led tbody tr:not(.panel) {
      padding-inline-start: 40px;
    }
    .stacks.windowed tbody tr:not(.panel) {
      grid-template-rows: none;
      block-size: auto;
    }
    .stacks thead tr {
      display: flex;
      align-items: center;
      padding-block: 0;
    }
    .stacks tr.panel {
      padding: 0;
    }
    .stacks tr:not(.panel) > td {
      padding: 0;
    }
    .stacks th,
    .stacks .placeholder td:not(:last-child),
    .stacks tfoot td:not(:has(*)) {
      display: none;
    }
    .stacks .sorter {
      display: block;
      margin-inline-start: auto;
      overflow: visible;
    }
    .sorter .tool {
      display: flex;
      align-items: center;
      gap: 6px;
      min-block-size: 32px;
      color: ${color.muted};
      font-weight: 500;
    }
    .stacks tbody .tick {
      position: absolute;
      inset-block-start: 15px;
      inset-inline-start: 12px;
      flex-direction: column;
      min-inline-size: 0;
      inline-size: 16px;
    }
    .stacks td[part='cell'] {
      text-align: left;
    }
    .stacks.windowed td[part='cell']:not(.main) {
      block-size: 42px;
    }
    .stacks:not(.windowed) td[part='cell'] {
      max-block-size: 5lh;
      overflow-wrap: anywhere;
      white-space: normal;
    }
    .stacks td[part='cell']:dir(rtl) {
      text-align: right;
    }
    .stacks td[part='cell']:not(.main)::before,
    .stacks tfoot td::before {
      content: attr(data-label);
      display: block;
      overflow: hidden;
      color: ${color.muted};
      font-size: 0.86em;
      text-overflow: ellipsis;
    }
    .stacks td.main {
      order: -1;
      align-content: center;
      min-block-size: 28px;
      font-size: 1.07em;
      font-weight: 600;
    }
    .stacks :is(.main, .buttons, .placeholder td, tfoot td) {
      grid-column: 1 / -1;
    }
    .stacks .row-link {
      font-weight: inherit;
    }
    .stacks .buttons {
      justify-content: end;
    }
  }
`;

/** The header's last cell. It brings the styles. */
export const renderSorter = (admin: Pick<Services, 't' | 'withFeature'>): unknown =>
  html`<td class="sorter" ${withStyles(styles)}>
    ${renderTool(arrowUpDown, admin.t('strato.sort.label'), toggleMenu(admin, 'strato-sort-menu'))}
  </td>`;
