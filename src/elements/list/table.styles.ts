import { css } from 'lit';
import { color } from '../../ui/tokens.js';

export const tableStyles = css`
  .scroller {
    position: relative;
    overflow: auto;
  }
  table {
    inline-size: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    max-inline-size: 280px;
    block-size: 36px;
    padding: 0 12px;
    border-block-end: 1px solid ${color.border};
    overflow: hidden;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th {
    color: ${color.muted};
    font-size: 0.93em;
    font-weight: 500;
  }
  th button {
    min-block-size: 28px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  th[aria-sort] {
    color: ${color.text};
  }
  .end {
    text-align: end;
  }
  .tick {
    inline-size: 36px;
    padding-inline-end: 0;
    line-height: 0;
  }
  .row-link {
    color: inherit;
    font-weight: 500;
  }
  tr.linked {
    cursor: pointer;
  }
  tbody tr:hover {
    background: ${color.hover};
  }
  tbody tr.selected {
    background: ${color.accentSoft};
  }
`;
