import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const tableStyles = css`
  :host {
    container-type: inline-size;
  }
  .scroller {
    --row: 37px;
    overflow-x: clip;
    overflow-anchor: none;
    text-align: left;
  }
  /* A value reads in its own direction, so the side that its column aligns to has to be physical. */
  [part='cell'] {
    unicode-bidi: plaintext;
  }
  .scroller:dir(rtl),
  .end {
    text-align: right;
  }
  .end:dir(rtl) {
    text-align: left;
  }
  .compact {
    --row: 29px;
  }
  .comfortable {
    --row: 49px;
  }
  [data-wide] {
    max-block-size: var(--strato-table-max-height, none);
    overflow: auto;
  }
  [data-wide].bounded {
    max-block-size: var(--strato-table-max-height, max(320px, 100dvh - 250px));
  }
  table {
    display: grid;
    grid-template-columns: var(--columns);
    align-content: start;
    min-inline-size: min-content;
    font: inherit;
    font-variant-numeric: tabular-nums;
    background: ${color.surface};
  }
  /* These have no box. They hold colours for their rows to inherit, which costs less than reading a token in each. */
  thead,
  tbody,
  tfoot {
    display: contents;
    border-color: ${color.border};
  }
  tbody {
    background: ${color.accentSoft};
  }
  tr {
    position: relative;
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    min-block-size: var(--row);
    border-block-end: 1px solid;
    border-color: inherit;
  }
  tbody tr,
  tbody tr * {
    scroll-margin-block: 80px;
  }
  .windowed tbody tr:not(.panel) {
    block-size: var(--row);
    grid-template-rows: 100%;
  }
  thead tr {
    position: sticky;
    inset-block-start: var(--strato-sticky-top, 0);
    z-index: 2;
    min-block-size: 37px;
    background: ${color.surface};
  }
  [data-wide] thead tr {
    inset-block-start: 0;
  }
  th,
  td {
    min-inline-size: 0;
    padding: 4px 12px;
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
    /* Browsers have cells inherit this, and then any change to a row restyles everything in it. */
    vertical-align: top;
  }
  .compact [part='cell'] {
    padding-block: 2px;
  }
  td.long {
    contain: inline-size;
  }
  th {
    position: relative;
    text-align: start;
    color: ${color.muted};
    font-size: 0.93em;
    font-weight: 500;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  th button,
  .tick button {
    display: inline-flex;
    align-items: center;
    gap: 4px;
    min-inline-size: 24px;
    max-inline-size: 100%;
    min-block-size: 24px;
    vertical-align: middle;
  }
  th span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  th.end button {
    flex-direction: row-reverse;
  }
  th:not([aria-sort]) button:not(:hover, :focus-visible) .icon {
    visibility: hidden;
  }
  th[aria-sort] {
    color: ${color.text};
  }
  .resize {
    position: absolute;
    inset-block: 4px;
    inset-inline-end: 0;
    inline-size: 8px;
    cursor: col-resize;
    touch-action: none;
  }
  thead:hover .resize {
    border-inline-end: 1px solid ${color.controlBorder};
  }
  .end {
    --edit-order: -1;
  }
  .tick,
  .buttons {
    --strato-control-height: 26px;
    display: flex;
    align-items: center;
    gap: 8px;
    padding-block: 0;
    overflow: visible;
  }
  .tick {
    align-self: stretch;
    min-inline-size: 28px;
    padding-inline-end: 0;
  }
  .tick button {
    justify-content: center;
    color: ${color.muted};
  }
  [aria-expanded='true'] .icon {
    rotate: 90deg;
    scale: 1 !important;
  }
  .row-link {
    color: inherit;
    font-weight: 500;
  }
  button.row-link {
    max-inline-size: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    vertical-align: bottom;
  }
  .row-link[aria-label] {
    position: absolute;
    inset: 2px;
    pointer-events: none;
  }
  .opens {
    cursor: pointer;
  }
  tr[part='row']:hover {
    --edit-opacity: 1;
    background: ${color.hover};
  }
  tr[part]:is(.selected, .opened) {
    background: inherit;
  }
  .panel td {
    display: flex;
    flex-wrap: wrap;
    gap: 16px 40px;
    grid-column: 1 / -1;
    contain: inline-size;
    padding: 16px;
    background: ${color.canvas};
    white-space: normal;
  }
  /* One tall row, striped to look like a page of them, takes far less time to lay out. */
  .placeholder {
    border: 0;
    background: linear-gradient(transparent calc(100% - 1px), ${color.border} 0) 0 0 / 100% var(--row);
  }
  .placeholder td {
    padding-block: 0;
  }
  .placeholder .skeleton {
    block-size: calc(var(--placeholders) * var(--row));
    vertical-align: top;
    mask: linear-gradient(transparent 36%, #000 0 64%, transparent 0) 0 0 / 100% var(--row);
  }
  .stale tbody {
    transition: color 0s 0.3s;
    color: ${color.muted};
  }
  tfoot tr {
    margin-block-start: -1px;
    border-block-start: 1px solid ${color.border};
    background: ${color.canvas};
  }
  [data-place]::after {
    content: attr(data-place) / '';
    font-size: 0.8em;
  }
  tr > :first-child {
    padding-inline-start: var(--edge, 12px);
  }
  tr > [part]:is(:last-child, :has(+ .sorter)) {
    padding-inline-end: var(--edge, 12px);
  }
`;
