import { css } from 'lit';
import { color, radius } from '../../ui/tokens.js';

export const importStyles = css`
  :host {
    display: contents;
  }
  dialog {
    --dialog-width: 860px;
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    margin-block-start: 16px;
  }
  p {
    margin: 0;
  }
  .drop {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 8px 12px;
    padding: 8px 12px;
    border: 1px dashed ${color.controlBorder};
    border-radius: ${radius};
    cursor: pointer;
  }
  .drop.empty {
    flex-direction: column;
    padding: 48px 16px;
    text-align: center;
  }
  .drop:not(.empty) b {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .drop:has(:focus-visible) {
    outline: 2px solid ${color.accent};
  }
  .setting {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 12px;
  }
  .setting span {
    flex: 1 1 220px;
  }
  .setting .control {
    flex: 0 1 320px;
  }
  .setting.open,
  [role='alert'] {
    padding: 8px 12px;
    border-radius: ${radius};
    background: ${color.warningSoft};
  }
  [role='alert'] {
    background: ${color.dangerSoft};
  }
  .sheet {
    overflow: auto;
    border: 1px solid ${color.border};
    border-radius: ${radius};
  }
  .problems {
    max-block-size: 200px;
  }
  .problems p {
    padding: 6px 10px;
  }
  table {
    inline-size: 100%;
    border-spacing: 0;
    font: inherit;
  }
  th,
  td {
    max-inline-size: 220px;
    padding: 6px 10px;
    overflow: hidden;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  td {
    border-block-start: 1px solid ${color.border};
  }
  th {
    position: sticky;
    inset-block-start: 0;
    background: ${color.canvas};
    font-weight: 500;
  }
  th .control {
    min-inline-size: 120px;
    margin-block-start: 4px;
  }
  .bad {
    color: ${color.danger};
  }
  .wraps {
    white-space: normal;
  }
  [role='status'] {
    font-weight: 500;
  }
  .rejected {
    margin-inline-end: auto;
  }
`;
